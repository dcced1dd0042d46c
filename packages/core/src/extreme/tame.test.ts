import fc from "fast-check";
import { expect, test } from "vitest";
import { exactCost, exactly, exactOptimum } from "#test/exact-oracle";
import { extremeTables } from "#test/extreme-weights";
import { partitionsOf } from "#test/oracle";
import { tableOf } from "#test/tables";
import { createRandom, fromWeights, modularityInstance, randomInstance } from "../index.js";
import { tame } from "./tame.js";

test("every optimum of the tamed instance is one of the original, at the stated offset", () => {
  let changed = 0;
  let offsets = 0;
  fc.assert(
    fc.property(extremeTables(3, 4), ({ weights }) => {
      const tamed = tame(fromWeights(weights), false);
      if (!tamed) return;
      changed++;
      if (tamed.offset > 0) offsets++;
      const table = tableOf(tamed.instance);
      const [best, tamedBest] = [exactOptimum(weights), exactOptimum(table)];
      const error = exactly(tamed.offset) + (exactly(tamed.unit) * tamedBest) / exactly(1) - best;
      expect((error < 0n ? -error : error) <= best / 10n ** 14n).toBe(true);
      for (const labels of partitionsOf(weights.length + weights[0].length)) {
        if (exactCost(table, labels) !== tamedBest) continue;
        const slack = weights.flat().every(Number.isInteger) ? 0n : best / 10n ** 14n;
        expect(exactCost(weights, labels) - best <= slack).toBe(true);
      }
    }),
    { numRuns: Number(process.env.FC_RUNS ?? 250) },
  );
  expect(changed).toBeGreaterThan(100);
  expect(offsets).toBeGreaterThan(5);
});

test("twenty heavy cells in tiers, several to a row, all become modest", () => {
  const random = createRandom(3);
  const weights = tableOf(randomInstance({ rows: 100, columns: 100, density: 0.5 }));
  for (let cell = 0; cell < 20; cell++) {
    weights[random.below(8)][random.below(100)] =
      (cell % 2 ? 1 : -1) * 10 ** (4 + random.below(27));
  }
  const heaviest = Math.max(...tame(fromWeights(weights), false).instance.weight.map(Math.abs));
  expect(heaviest).toBeLessThan(400);
});

test("a forced square with one forbidden corner becomes modest", () => {
  const weights = tableOf(randomInstance({ rows: 30, columns: 30, density: 0.5 }));
  [weights[0][0], weights[0][1], weights[1][0], weights[1][1]] = [1e12, 1e12, 1e12, -1e12];
  const { instance, offset } = tame(fromWeights(weights), false);
  expect(Math.max(...instance.weight.map(Math.abs))).toBeLessThan(200);
  expect(offset).toBeCloseTo(1e12, -3);
});

test("ordinary weights are left alone", () => {
  const random = createRandom(1);
  const noise = Array.from({ length: 60 }, () =>
    Array.from({ length: 60 }, () => random.float() - random.float()),
  );
  const network = randomInstance({ rows: 300, columns: 300, density: 0.01 });
  for (const instance of [fromWeights(noise), network, modularityInstance(network)]) {
    expect(tame(instance, false)).toBeUndefined();
  }
});

test("light weights may outweigh the difference between heavy ones in conflict", () => {
  // Adding the pair costs 1 less than removing an edge, but joins two rows that disagree elsewhere.
  const weights = [
    [1e9 + 1, 1e9 + 1, 5, -5],
    [1e9 + 1, -1e9, -5, 5],
  ];
  const { instance, offset } = tame(fromWeights(weights), false);
  expect(exactly(offset) + exactOptimum(tableOf(instance))).toBe(exactly(1e9 + 1));
});
