import {
  cancellation,
  costOf,
  createRandom,
  fromMatrix,
  fromWeights,
  Meter,
  plantedInstance,
  randomInstance,
  singleThread,
  workLimit,
} from "@bicluster/core";
import { mergeTwins } from "@bicluster/reductions";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { weightTables } from "#test/arbitraries";
import { optimum, transpose } from "#test/oracle";
import { hasData, readMatrix, referenceRows } from "#test/shared-data";
import { withoutSimd } from "#test/without-simd";
import { enumerate, groupBound, semidefiniteBound, semidefiniteTask } from "../index.js";
import { descend } from "./descent.js";

/** Before any rounding up to the next possible cost, and with no early end. */
function rawBound(weights, work = Infinity) {
  const input = {
    instance: fromWeights(weights),
    group: Int32Array.from(weights.keys()),
    estimate: optimum(weights),
    enough: Infinity,
  };
  return semidefiniteTask.run(input, { stop: workLimit(work) });
}

test("never exceeds the optimum by any amount, wherever it is stopped", () => {
  const works = fc.oneof(fc.nat(100_000), fc.constant(Infinity));
  fc.assert(
    fc.property(weightTables(7, 9), works, (weights, work) => {
      expect(rawBound(weights, work)).toBeLessThanOrEqual(optimum(weights));
    }),
    { numRuns: 200 },
  );
});

test("is valid with twins merged, either way round", () =>
  fc.assert(
    fc.asyncProperty(weightTables(6, 14), async (weights) => {
      for (const table of [weights, transpose(weights)]) {
        const { lowerBound } = await semidefiniteBound(mergeTwins(fromWeights(table)).instance);
        expect(lowerBound).toBeLessThanOrEqual(optimum(weights) + 1e-9);
      }
    }),
  ));

test.each([1e-200, 1e-20, 1e9, 1e150, 1e300])("is valid where some weights are %d", (extreme) => {
  const random = createRandom(5);
  for (const share of [0.1, 0.5, 1]) {
    const weights = Array.from({ length: 6 }, () =>
      Array.from(
        { length: 9 },
        () => (random.float() < share ? extreme : 1) * (random.float() - 0.5),
      ),
    );
    const best = enumerate(fromWeights(weights)).cost;
    expect(rawBound(weights)).toBeLessThanOrEqual(best);
  }
});

test("stays under the optimum of instances that fill several strips and chunks", async () => {
  for (const [rows, density] of [
    [9, 0.3],
    [10, 0.5],
    [11, 0.7],
  ]) {
    const instance = randomInstance({ rows, columns: 300, density });
    const { cost, partition } = enumerate(instance);
    const { lowerBound } = await semidefiniteBound(instance, { start: partition });
    expect(lowerBound).toBeLessThanOrEqual(cost);
    expect(lowerBound).toBeGreaterThan(0.6 * cost);
  }
});

test("triangles close most of the gap that the plain relaxation leaves on noisy blocks", async () => {
  const random = createRandom(7);
  const levels = Array.from({ length: 120 }, () => [0, 1, 2, 3].map(() => random.float() - 0.5));
  const weights = Array.from({ length: 12 }, (_, row) =>
    levels.map((level) => level[row % 4] + 0.5 * (random.float() - 0.5)),
  );
  const instance = fromWeights(weights);
  const { cost, partition } = enumerate(instance);
  const bounds = [...descend(instance, partition.subarray(0, 12), cost, new Meter())];
  expect(bounds.at(-1)).toBeLessThanOrEqual(cost);
  // Without them it settles at 68% of the cost.
  expect(bounds.at(-1)).toBeGreaterThan(0.92 * cost);
});

/** Each column is an edge with a chance of its own, as with bright and dim genes. */
function brightAndDim(rows, columns, seed) {
  const random = createRandom(seed);
  const chances = Array.from({ length: columns }, () => 0.15 + 0.7 * random.float());
  return Array.from({ length: rows }, () =>
    chances.map((chance) => (random.float() < chance ? 1 : -1)),
  );
}

test("stays under the optimum in the late rounds, at any scale and wherever it is stopped", () => {
  const scales = fc.constantFrom(1, 0.1, 1e-140, 1e140);
  const heavy = fc.constantFrom(1, 1e3, 1e17, -1e17);
  const works = fc.integer({ min: 3e5, max: 6e6 });
  fc.assert(
    fc.property(fc.nat(), scales, heavy, works, (seed, scale, factor, work) => {
      const weights = brightAndDim(7, 40, seed).map((line) => line.map((sign) => sign * scale));
      weights[seed % 7][seed % 40] *= factor;
      expect(rawBound(weights, work)).toBeLessThanOrEqual(optimum(weights));
    }),
    { numRuns: 25 },
  );
});

test("hypermetric inequalities narrow the gap that triangles leave on bright and dim columns", () => {
  const instance = fromWeights(brightAndDim(12, 150, 3));
  const { cost, partition } = enumerate(instance);
  const bound = [...descend(instance, partition.subarray(0, 12), cost, new Meter())].at(-1);
  expect(bound).toBeLessThanOrEqual(cost);
  // Without them it settles at 87.2% of the cost.
  expect(bound).toBeGreaterThan(0.895 * cost);
});

test("proves noisy planted biclusters optimal, which the group bound is far from", async () => {
  const { instance, partition } = plantedInstance({
    rows: 120,
    columns: 200,
    biclusters: 5,
    noise: 0.22,
  });
  const options = { start: partition, stop: workLimit(3e8) };
  const cost = costOf(instance, partition);
  expect(await semidefiniteBound(instance, options)).toMatchObject({
    stoppedBy: "proof",
    lowerBound: cost,
  });
  expect((await groupBound(instance, options)).lowerBound).toBeLessThan(0.95 * cost);
});

test("splits a side that is too large for the budget, in any order of jobs", async () => {
  const { instance, partition } = plantedInstance({
    rows: 200,
    columns: 300,
    biclusters: 3,
    noise: 0.3,
  });
  let groups = 0;
  const backwards = {
    threads: 3,
    async map(task, jobs, meter) {
      groups = jobs.length;
      return (await singleThread.map(task, jobs.toReversed(), meter)).reverse();
    },
  };
  const run = async (workers) =>
    (await semidefiniteBound(instance, { start: partition, stop: workLimit(4e7), workers }))
      .lowerBound;
  const bound = await run(backwards);
  expect(groups).toBeGreaterThan(1);
  expect(await run(singleThread)).toBe(bound);
  expect(bound).toBeGreaterThan(0.85 * costOf(instance, partition));
  expect(bound).toBeLessThanOrEqual(costOf(instance, partition));
});

test("gives 0 when cancelled, or when not even a small group fits", async () => {
  const instance = randomInstance({ rows: 100, columns: 100, density: 0.4 });
  for (const stop of [cancellation({ aborted: true }), workLimit(1e4)]) {
    expect((await semidefiniteBound(instance, { stop })).lowerBound).toBe(0);
  }
});

test("is the same to the last bit without SIMD", async () => {
  const instance = randomInstance({ rows: 22, columns: 90, density: 0.4 });
  const group = Int32Array.from({ length: 22 }, (_, row) => row);
  const run = () => semidefiniteTask.run({ instance, group, estimate: 700, enough: Infinity }, {});
  expect(run()).toBeGreaterThan(0);
  expect(await withoutSimd(run)).toBe(run());
});

describe.skipIf(!hasData)("reference instances", () => {
  test("lies within 18% under the best known costs of bc4 and bc5", async () => {
    for (const { file, best } of referenceRows().filter(({ file }) => /bc[45]/.test(file))) {
      const { lowerBound } = await semidefiniteBound(fromMatrix(readMatrix(file)));
      expect(lowerBound, file).toBeLessThanOrEqual(Number(best));
      expect(lowerBound, file).toBeGreaterThan(0.82 * Number(best));
    }
  });
});
