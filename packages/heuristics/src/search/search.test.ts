import {
  anyOf,
  cancellation,
  costOf,
  createRandom,
  fromMatrix,
  fromWeights,
  InputError,
  Meter,
  plantedInstance,
  randomInstance,
  singleThread,
  targetCost,
  workLimit,
} from "@bicluster/core";
import { mergeTwins } from "@bicluster/reductions";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tablesWithLabels, weightTables } from "#test/arbitraries";
import { optimum, plainCost } from "#test/oracle";
import { hasData, readMatrix, referenceRows } from "#test/shared-data";
import { withoutSimd } from "#test/without-simd";
import { networkOf } from "../network/network.js";
import { DenseAnnealer } from "./dense-annealer.js";
import { firstGuess } from "./first-guess.js";
import { GroupAnnealer } from "./group-annealer.js";
import { parallelSearch } from "./parallel-search.js";
import { recombine } from "./recombine.js";
import { RefitAnnealer } from "./refit-annealer.js";
import { search } from "./search.js";
import { SparseAnnealer } from "./sparse-annealer.js";

test("finds the optimum of small instances, with twins merged or not", () => {
  fc.assert(
    fc.property(weightTables(6, 8), fc.boolean(), (weights, merge) => {
      const whole = fromWeights(weights);
      const { instance, lift } = merge ? mergeTwins(whole) : { instance: whole, lift: (p) => p };
      const { cost, partition } = search(instance, { stop: workLimit(2e6) });
      expect(plainCost(weights, lift(partition))).toBeCloseTo(cost, 9);
      expect(cost).toBeCloseTo(optimum(weights), 9);
    }),
    { numRuns: 200 },
  );
});

test("a child of two partitions is no worse than either", () => {
  fc.assert(
    fc.property(tablesWithLabels(8, 8), fc.integer(), ({ weights, labels }, seed) => {
      const random = createRandom(seed);
      const other = labels.map(() => random.below(labels.length + 1) - 1);
      const { child, gain } = recombine(fromWeights(weights), labels, other);
      expect(plainCost(weights, labels) - plainCost(weights, child)).toBeCloseTo(gain, 9);
      const better = Math.min(plainCost(weights, labels), plainCost(weights, other));
      expect(plainCost(weights, child)).toBeLessThanOrEqual(better + 1e-9);
    }),
  );
});

test("a child takes the better parent in each clump", () => {
  const weights = [
    [1, -1],
    [-1, 1],
  ];
  const { child } = recombine(
    fromWeights(weights),
    Int32Array.of(0, -1, 0, -1),
    Int32Array.of(-1, 0, -1, 0),
  );
  expect(plainCost(weights, child)).toBe(0);
});

test.each([
  ["dense", (instance) => new DenseAnnealer(instance, 1, 64, new Meter(), createRandom())],
  ["refit", (instance) => new RefitAnnealer(instance, 1, new Meter(), createRandom())],
  ["sparse", (instance) => new SparseAnnealer(networkOf(instance), 1, new Meter(), createRandom())],
  ["group", (instance) => new GroupAnnealer(networkOf(instance), 1, new Meter(), createRandom())],
])("the %s annealer alone recovers planted biclusters", (_, create) => {
  const { instance, partition } = plantedInstance({
    rows: 40,
    columns: 70,
    biclusters: 5,
    noise: 0.1,
  });
  const annealer = create(instance);
  const found = annealer.anneal(
    partition.map((_, v) => v % 8),
    { hot: 1.5, cold: 0.2, sweeps: 200, blocks: 8 },
  );
  annealer.release();
  expect(costOf(instance, found)).toBeLessThanOrEqual(costOf(instance, partition));
});

test.each([
  ["tall", { rows: 40_000, columns: 20, biclusters: 3, noise: 0.15 }],
  ["sparse", { rows: 5000, columns: 6000, biclusters: 900, noise: 1e-4, insideNoise: 0.1 }],
])("reaches the planted cost of a %s instance", (_, options) => {
  const { instance, partition } = plantedInstance(options);
  const stop = anyOf(targetCost(costOf(instance, partition)), workLimit(1e9));
  expect(search(instance, { stop }).stoppedBy).toBe("target");
});

test.each([
  [37, 53, 0.5, 1],
  [90, 17, 0.25, 1],
  [37, 53, 0.4, 1.7],
])(
  "SIMD and plain kernels take the same steps on %i × %i at %f",
  async (rows, columns, density, edge) => {
    const drawn = randomInstance({ rows, columns, density });
    const instance = { ...drawn, weight: drawn.weight.map(() => edge) };
    const trace = () => {
      const steps = [];
      const onProgress = ({ cost, work }) => steps.push([cost, work]);
      const { partition, work } = search(instance, { stop: workLimit(5e6), onProgress });
      return { steps, partition, work };
    };
    expect(await withoutSimd(trace)).toEqual(trace());
  },
);

test("a seed repeats its answer, and another seed takes another path", () => {
  const instance = randomInstance({ rows: 60, columns: 80, density: 0.3 });
  const run = (seed) =>
    search(instance, { random: createRandom(seed), stop: workLimit(3e6) }).partition;
  expect(run(5)).toEqual(run(5));
  expect(run(5)).not.toEqual(run(6));
});

test("cancelled at once, it still returns its start", () => {
  const { instance, partition } = plantedInstance({
    rows: 30,
    columns: 30,
    biclusters: 3,
    noise: 0.1,
  });
  const solution = search(instance, { start: partition, stop: cancellation({ aborted: true }) });
  expect(solution).toMatchObject({
    cost: costOf(instance, partition),
    stoppedBy: "cancelled",
    lowerBound: 0,
  });
});

test("islands give the same answer in whatever order they run", async () => {
  const instance = randomInstance({ rows: 60, columns: 80, density: 0.3 });
  const backwards = {
    threads: 3,
    map: async (task, jobs, meter) =>
      (await singleThread.map(task, jobs.toReversed(), meter)).reverse(),
  };
  const run = (workers) => parallelSearch(instance, { workers, stop: workLimit(5e8) });
  const [one, other] = [await run(singleThread), await run(backwards)];
  expect(other.partition).toEqual(one.partition);
  expect(costOf(instance, one.partition)).toBe(one.cost);
});

const small = randomInstance({ rows: 4, columns: 5, density: 0.5 });

test.each([
  ["start", () => search(small, { start: Int32Array.of(0, 0) })],
  [
    "start",
    () => parallelSearch(small, { workers: singleThread, start: new Int32Array(9).fill(9) }),
  ],
  ["instance", () => search({ ...small, rows: 5 })],
  ["maxBiclusters", () => search(small, { rules: { maxBiclusters: 0 } })],
  ["workers", () => parallelSearch(small, {})],
  ["meter", () => firstGuess(small, undefined, createRandom())],
  ["random", () => firstGuess(small, new Meter(), 7)],
])("refuses a bad %s by name", async (name, call) => {
  await expect(async () => call()).rejects.toThrow(InputError);
  await expect(async () => call()).rejects.toThrow(name);
});

describe.skipIf(!hasData)("reference instances", () => {
  const rows = referenceRows().filter(({ file }) => /^(random\/bc[1-4]|cplib)/.test(file));
  test("reaches every best known cost of bc1 to bc4 and cplib", () => {
    for (const { file, best } of rows) {
      const stop = anyOf(targetCost(Number(best)), workLimit(4e8));
      expect(search(fromMatrix(readMatrix(file)), { stop }).cost, file).toBeLessThanOrEqual(
        Number(best),
      );
    }
  });
});
