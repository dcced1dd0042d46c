import {
  createRandom,
  fromMatrix,
  fromWeights,
  Meter,
  Monitor,
  modularityInstance,
  randomInstance,
  singleThread,
  workLimit,
} from "@bicluster/core";
import { search } from "@bicluster/heuristics";
import { mergeTwins } from "@bicluster/reductions";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { weightTables } from "#test/arbitraries";
import { optimum, transpose } from "#test/oracle";
import { tableOf } from "#test/tables";
import { lagrangianRounds } from "../index.js";
import { anchoredPricing } from "./anchored-pricing.js";

function problemOf(instance, seed, level) {
  const random = createRandom(seed);
  const duals = new Float64Array(instance.rows + instance.columns).map(() =>
    random.below(5) ? level * random.float() : 0,
  );
  const apart = [0, 1]
    .map(() => [random.below(instance.rows), random.below(instance.rows)])
    .filter(([u, v]) => u !== v);
  return { instance, duals, apart, meter: new Meter() };
}

/** The most that disjoint sets of rows can earn, each with its best columns, over the duals. */
function bestPacking({ instance, duals, apart }) {
  const table = tableOf(instance);
  const { rows } = instance;
  const values = Array.from({ length: 2 ** rows }, (_, mask) => {
    if (apart.some(([u, v]) => (mask >> u) & (mask >> v) & 1)) return -Infinity;
    const chosen = [...table.keys()].filter((row) => (mask >> row) & 1);
    const gains = table[0].map((_, column) =>
      chosen.reduce((gain, row) => gain + table[row][column], -duals[rows + column]),
    );
    const paid = chosen.reduce((sum, row) => sum + duals[row], 0);
    return gains.reduce((sum, gain) => sum + Math.max(0, gain), -paid);
  });
  const packed = values.map(() => 0);
  for (let mask = 1; mask < packed.length; mask++) {
    for (let part = mask; part > 0; part = (part - 1) & mask)
      packed[mask] = Math.max(packed[mask], values[part] + packed[mask ^ part]);
  }
  return packed.at(-1);
}

function checkPricing(problem) {
  const { instance, duals, apart } = problem;
  const table = tableOf(instance);
  const packing = bestPacking(problem);
  const { columns, surplus } = anchoredPricing(problem, Infinity);
  const reduced = columns.map((column) => {
    expect(apart.some((pair) => pair.every((v) => column.includes(v)))).toBe(false);
    const pairs = column.flatMap((u) => column.map((v) => table[u]?.[v - instance.rows] ?? 0));
    return pairs.reduce((a, b) => a + b) - column.reduce((sum, v) => sum + duals[v], 0);
  });
  for (const value of reduced) expect(value).toBeGreaterThan(-1e-9);
  // All of an exact surplus is accounted for by columns.
  expect(surplus).toBeLessThan(reduced.reduce((a, b) => a + b, 1e-6));
  expect(surplus).toBeGreaterThanOrEqual(packing);
  for (const limit of [0, 1, 5])
    expect(anchoredPricing(problem, limit).surplus).toBeGreaterThanOrEqual(packing);
}

const asEdits = (weights) => mergeTwins(fromWeights(weights)).instance;
const asModularity = (weights) =>
  weights.flat().some((weight) => weight > 0)
    ? modularityInstance(fromMatrix(weights.map((line) => line.map((w) => +(w > 0)))), 1)
    : asEdits(weights);

describe("the anchored pricer", () => {
  test.each([
    ["edits", asEdits],
    ["modularity", asModularity],
  ])("finds columns, and covers every packing under any node limit: %s", (_, build) => {
    const levels = fc.constantFrom(0.5, 2, 6, 20);
    fc.assert(
      fc.property(weightTables(7, 9), fc.integer(), levels, (weights, seed, level) => {
        const instance = build(weights);
        fc.pre(instance.rows <= instance.columns);
        checkPricing(problemOf(instance, seed, level));
      }),
      { numRuns: 300 },
    );
  });

  test("misses nothing at the duals where the last column barely pays", () => {
    for (let seed = 1; seed <= 12; seed++) {
      const random = createRandom(seed);
      const weigh = () =>
        (random.float() < [0.3, 0.5, 0.8][seed % 3] ? 1 : -1) *
        (seed % 2 ? 0.2 + 2 * random.float() : 1);
      const weights = Array.from({ length: 9 }, () => Array.from({ length: 25 }, weigh));
      const problem = problemOf(fromWeights(weights), seed, 1);
      problem.duals.fill(3, 0, 9);
      checkPricing(problem);
      while (bestPacking(problem) > 0) problem.duals = problem.duals.map((dual) => 1.2 * dual);
      checkPricing(problem);
      checkPricing({ ...problem, duals: problem.duals.map((dual) => dual / 1.2) });
    }
  });

  test("claims no surplus when it is stopped", () => {
    const problem = problemOf(randomInstance({ rows: 20, columns: 30, density: 0.4 }), 1, 1);
    const meter = new Meter(workLimit(5000));
    expect(anchoredPricing({ ...problem, meter }, Infinity).surplus).toBeUndefined();
  });
});

async function boundsOf(instance, work, start, workers = singleThread) {
  const monitor = new Monitor(instance, { stop: workLimit(work) });
  if (start) monitor.offer(start);
  const bounds = [];
  if (monitor.cost === 0) return bounds;
  for await (const bound of lagrangianRounds(instance, monitor, {
    workers,
    allowance: () => work,
  })) {
    bounds.push(bound);
    if (monitor.shouldStop()) break;
  }
  return bounds;
}

describe("the Lagrangian rounds", () => {
  test("never exceed the optimum by any amount, wherever they are stopped", () =>
    fc.assert(
      fc.asyncProperty(
        weightTables(6, 8),
        fc.constantFrom(asEdits, asModularity, (weights) => asEdits(transpose(weights))),
        fc.nat(5e5),
        async (weights, build, work) => {
          const instance = build(weights);
          const best = optimum(tableOf(instance));
          for (const bound of await boundsOf(instance, work))
            expect(bound).toBeLessThanOrEqual(best);
        },
      ),
      { numRuns: 200 },
    ));

  test("come within 3% on baskets with hubs, in any order of jobs", async () => {
    const random = createRandom(3);
    const baskets = Array.from({ length: 1500 }, () =>
      Array.from({ length: 80 }, (_, item) => +(random.float() < 1.2 / (item + 4))),
    );
    const { instance } = mergeTwins(fromMatrix(baskets));
    const { cost, partition } = search(instance, { stop: workLimit(3e7) });
    const backwards = {
      threads: 3,
      map: async (task, jobs, meter) =>
        (await singleThread.map(task, jobs.toReversed(), meter)).reverse(),
    };
    const bounds = await boundsOf(instance, 6e7, partition);
    expect(await boundsOf(instance, 6e7, partition, backwards)).toEqual(bounds);
    expect(Math.max(...bounds)).toBeGreaterThan(0.97 * cost);
    expect(Math.max(...bounds)).toBeLessThanOrEqual(cost);
  });
});
