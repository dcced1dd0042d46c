import {
  cancellation,
  costOf,
  createRandom,
  fromMatrix,
  fromWeights,
  Meter,
  plantedInstance,
  positiveWeight,
  randomInstance,
} from "@bicluster/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { weightTables } from "#test/arbitraries";
import { plainCost } from "#test/oracle";
import { hasData, readMatrix, referenceRows } from "#test/shared-data";
import { withoutSimd } from "#test/without-simd";
import { firstGuess } from "./first-guess.js";

const guess = (instance, seed = 1) => firstGuess(instance, new Meter(), createRandom(seed));

test("claims the true cost, which is never above that of leaving all alone", () => {
  fc.assert(
    fc.property(weightTables(20, 35), fc.integer(), (weights, seed) => {
      const instance = fromWeights(weights);
      const { cost, partition } = guess(instance, seed);
      expect(cost).toBeCloseTo(plainCost(weights, partition), 8);
      expect(cost).toBeLessThanOrEqual(positiveWeight(instance));
    }),
  );
});

test.each([
  [511, 511, 1],
  [511, 511, 0.999],
  [511, 300, 0.002],
  [512, 512, 1],
  [3, 511, 0.5],
  [20, 20, 0],
  [0, 5, 0],
])("claims the true cost at the ends of 16 bits: %i × %i at %f", (rows, columns, density) => {
  const instance = randomInstance({ rows, columns, density });
  const { cost, partition } = guess(instance);
  expect(cost).toBe(costOf(instance, partition));
  if (density === 1) expect(cost).toBe(0);
});

test.each([
  ["small", { rows: 70, columns: 110, density: 0.3 }],
  ["larger", { rows: 90, columns: 530, density: 0.3 }],
])("is the same without SIMD on a %s instance", async (_, shape) => {
  const instance = randomInstance(shape);
  expect(await withoutSimd(() => guess(instance))).toEqual(guess(instance));
});

test.each([
  ["small", { rows: 200, columns: 300, biclusters: 6, noise: 0.1 }],
  ["tall", { rows: 5000, columns: 30, biclusters: 3, noise: 0.1 }],
  ["sparse", { rows: 3000, columns: 4000, biclusters: 600, noise: 1e-4, insideNoise: 0.1 }],
])("gets most of the planted profit of a %s instance", (_, options) => {
  const { instance, partition } = plantedInstance(options);
  const positive = positiveWeight(instance);
  const planted = positive - costOf(instance, partition);
  expect(positive - guess(instance).cost).toBeGreaterThan(0.9 * planted);
});

test("cancelled at once, it fills no table for a large instance", () => {
  const instance = randomInstance({ rows: 600, columns: 40, density: 0.5 });
  const meter = new Meter(cancellation({ aborted: true }));
  expect(firstGuess(instance, meter, createRandom()).cost).toBe(positiveWeight(instance));
  expect(meter.work).toBe(0);
});

describe.skipIf(!hasData)("reference instances", () => {
  test("is within 2.5% of the best known cost on bc6", () => {
    for (const { file, best } of referenceRows().filter(({ file }) => file.includes("bc6"))) {
      expect(guess(fromMatrix(readMatrix(file))).cost, file).toBeLessThan(1.025 * Number(best));
    }
  });
});
