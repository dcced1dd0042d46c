// The generated instances of thesis 6.1.1 and 6.1.2.
import { createRandom, type Instance, plantedInstance } from "@bicluster/core";
import { grasp } from "@bicluster/heuristics";
import { seededInstance } from "../data/seeded.js";
import type { Profile, Shape } from "./profile.js";

export interface Case {
  readonly name: string;
  readonly group: string;
  readonly instance: Instance;
}

export function randomCases(shapes: readonly Shape[], densities: readonly number[]): Case[] {
  return shapes.flatMap(([rows, columns]) =>
    densities.map((density) => ({
      name: `${rows}×${columns} p=${density}`,
      group: `p=${density}`,
      instance: seededInstance(rows, columns, density),
    })),
  );
}

export function allRandomCases({ sparse, dense }: Profile): Case[] {
  return [
    ...[0.2, 0.3].flatMap((density) => randomCases(sparse, [density])),
    ...[0.5, 0.6, 0.7].flatMap((density) => randomCases(dense, [density])),
  ];
}

/** P(G, q), where G is GRASP's solution of a random graph. */
export function plantedCases(profile: Profile): Case[] {
  const bases = randomCases(profile.planted, [0.5, 0.6, 0.7]);
  const partitions = bases.map(({ instance }) => grasp(instance).partition);
  const random = createRandom();
  return [0.1, 0.2, 0.3].flatMap((noise) =>
    bases.map(({ name, instance: { rows, columns } }, at) => ({
      name: `${name} q=${noise}`,
      group: `q=${noise}`,
      instance: plantedInstance({ rows, columns, biclusters: partitions[at], noise, random })
        .instance,
    })),
  );
}
