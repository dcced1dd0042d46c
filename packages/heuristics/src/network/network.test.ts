import {
  createRandom,
  fromWeights,
  Meter,
  modularityInstance,
  modularityOf,
  plantedInstance,
  positiveWeight,
  workLimit,
} from "@bicluster/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tablesWithLabels, weightTables } from "#test/arbitraries";
import { partitionsUnder, plainCost, plainModularity } from "#test/oracle";
import { firstGuess, search } from "../index.js";
import { contract } from "./contract.js";
import { agreement, groupingOf, lift } from "./grouping.js";
import { cycle, DESCENT } from "./multilevel.js";
import { networkOf, profitOf } from "./network.js";

test("a partition of the groups earns what it does when lifted", () => {
  const property = fc.property(
    tablesWithLabels(7, 7),
    fc.integer(),
    ({ weights, labels }, seed) => {
      const instance = fromWeights(weights);
      const random = createRandom(seed);
      const groups = groupingOf(labels);
      const coarse = Int32Array.from({ length: groups.count }, () => random.below(groups.count));
      const profit = positiveWeight(instance) - plainCost(weights, lift(coarse, groups));
      expect(profitOf(contract(networkOf(instance), groups), coarse)).toBeCloseTo(profit, 9);
    },
  );
  fc.assert(property);
});

test("two nodes are in one group of the agreement exactly when both partitions join them", () => {
  const labels = fc.int32Array({ min: 0, max: 3, minLength: 12, maxLength: 12 });
  const property = fc.property(labels, labels, (one, other) => {
    const { groupOf } = agreement(one, other);
    const keys = Array.from(one, (block, v) => `${block} ${other[v]}`);
    expect(Array.from(groupOf, (group) => groupOf.indexOf(group))).toEqual(
      keys.map((key) => keys.indexOf(key)),
    );
  });
  fc.assert(property);
});

test("a descent through the levels never raises the cost", () => {
  const property = fc.property(tablesWithLabels(9, 9), ({ weights, labels }) => {
    const found = cycle(
      networkOf(fromWeights(weights)),
      labels,
      DESCENT,
      new Meter(),
      createRandom(),
    );
    expect(plainCost(weights, found)).toBeLessThanOrEqual(plainCost(weights, labels) + 1e-9);
  });
  fc.assert(property);
});

test("a descent joins two blocks that no single vertex would leave", () => {
  const weights = [0, 0, 1, 1].map((row) => [0, 0, 1, 1].map((column) => (row === column ? 5 : 1)));
  const apart = Int32Array.of(0, 0, 1, 1, 0, 0, 1, 1);
  const found = cycle(networkOf(fromWeights(weights)), apart, DESCENT, new Meter(), createRandom());
  expect(plainCost(weights, found)).toBe(0);
});

test("search finds the highest modularity, and leaves a vertex without an edge alone", () => {
  const property = fc.property(
    weightTables(4, 4),
    fc.constantFrom(0.05, 1, 2.5),
    (table, resolution) => {
      const values = table.map((line) => line.map((value) => Math.max(0, value)));
      const instance = modularityInstance(fromWeights(values), resolution);
      const { partition } = search(instance, { stop: workLimit(1e6) });
      let best = 0;
      for (const labels of partitionsUnder(values))
        best = Math.max(best, plainModularity(values, labels, resolution));
      expect(plainModularity(values, partition, resolution)).toBeCloseTo(best, 9);
      expect(partition.filter((block, v) => block >= 0 && instance.size[v] === 0)).toHaveLength(0);
    },
  );
  fc.assert(property, { numRuns: 40 });
});

test("the first guess has the planted modularity of a sparse network with large modules", () => {
  const shape = { rows: 4000, columns: 4000, biclusters: 20 };
  const { instance, partition } = plantedInstance({ ...shape, noise: 2 / 3800, insideNoise: 0.96 });
  const guess = firstGuess(modularityInstance(instance), new Meter(), createRandom());
  expect(modularityOf(instance, guess.partition)).toBeGreaterThanOrEqual(
    modularityOf(instance, partition) - 1e-12,
  );
});

test("search joins the bicliques of a ring in equal groups, as modularity wants", () => {
  // 100 bicliques of 2 × 2, with 5 edges each: g equal groups have Q = 1 − g / 500 − 1 / g.
  const values = Array.from({ length: 200 }, (_, row) =>
    Array.from({ length: 200 }, (_, column) =>
      Number(row >> 1 === column >> 1 || (row % 2 === 1 && column === (row + 1) % 200)),
    ),
  );
  const { partition } = search(modularityInstance(fromWeights(values)), { stop: workLimit(5e7) });
  expect(plainModularity(values, partition)).toBeGreaterThanOrEqual(1 - 20 / 500 - 1 / 20 - 1e-12);
});
