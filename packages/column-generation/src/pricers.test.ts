import {
  createRandom,
  denseWeights,
  fromWeights,
  Meter,
  modularityInstance,
  positiveWeight,
  randomInstance,
  singleThread,
  workLimit,
} from "@bicluster/core";
import { loadHighs } from "@bicluster/lp-highs";
import { mergeTwins } from "@bicluster/reductions";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { weightTables } from "#test/arbitraries";
import { withoutSimd } from "#test/without-simd";
import { gridOf } from "./dense/grid.js";
import { listSubsets } from "./dense/list-subsets.js";
import { bitsOf, removeBit } from "./dense/masks.js";
import { allocate } from "./dense/subset-kernel.js";
import {
  exactPricer,
  greedyPricer,
  heuristicPricer,
  pairMipPricer,
  rowMipPricer,
} from "./index.js";
import { webExactPricing } from "./web/web-exact.js";
import { webWalks } from "./web/web-walks.js";

const backend = await loadHighs();

/** Rows are the narrow side in every problem here. */
function problemOf(instance, seed, level, apartCount = 2) {
  const random = createRandom(seed);
  const duals = new Float64Array(instance.rows + instance.columns).map(() =>
    random.below(5) ? level * random.float() : 0,
  );
  const apart = Array.from({ length: apartCount }, () => [
    random.below(instance.rows),
    random.below(instance.rows),
  ]).filter(([u, v]) => u !== v);
  return {
    instance,
    duals,
    apart,
    active: [],
    meter: new Meter(),
    random,
    backend,
    workers: singleThread,
  };
}

/** The best reduced profit of every subset of the rows, by plain enumeration. */
function subsetValues({ instance, duals, apart }) {
  const { rows, columns } = instance;
  const weights = denseWeights(instance);
  return Array.from({ length: 2 ** rows }, (_, mask) => {
    if (apart.some(([u, v]) => (mask >> u) & (mask >> v) & 1)) return -Infinity;
    let value = 0;
    for (let row = 0; row < rows; row++) if ((mask >> row) & 1) value -= duals[row];
    for (let column = 0; column < columns; column++) {
      let gain = -duals[rows + column];
      for (let row = 0; row < rows; row++)
        if ((mask >> row) & 1) gain += weights[row * columns + column];
      value += Math.max(0, gain);
    }
    return value;
  });
}

function reducedProfit({ instance, duals, apart }, vertices) {
  expect(apart.some((pair) => pair.every((v) => vertices.includes(v)))).toBe(false);
  const weights = denseWeights(instance);
  let value = 0;
  for (const v of vertices) {
    value -= duals[v];
    for (const u of vertices)
      if (v < instance.rows && u >= instance.rows)
        value += weights[v * instance.columns + u - instance.rows];
  }
  return value;
}

const largest = (values) => values.reduce((most, value) => Math.max(most, value), 0);
const bestFound = (problem, { columns }) =>
  largest(columns.map((column) => reducedProfit(problem, column)));

const problems = fc
  .tuple(weightTables(7, 9), fc.integer(), fc.constantFrom(0.5, 2, 6))
  .map(
    ([weights, seed, level]) => [mergeTwins(fromWeights(weights)).instance, seed, level] as const,
  )
  .filter(([instance]) => instance.rows <= instance.columns)
  .map((parts) => problemOf(...parts));

describe.each([
  ["dense", exactPricer, 300],
  ["web", webExactPricing, 500],
  ["pair MIP", pairMipPricer, 25],
  ["row MIP", rowMipPricer, 25],
])("the exact %s pricer", (_, pricer, numRuns) => {
  test("finds the best column, and its surplus covers it", async () => {
    await fc.assert(
      fc.asyncProperty(problems, async (problem) => {
        const best = largest(subsetValues(problem));
        const pricing = await pricer(problem);
        expect(bestFound(problem, pricing)).toBeCloseTo(best, 6);
        expect(pricing.surplus).toBeGreaterThanOrEqual(best - 1e-9);
        if (best === 0) expect(pricing.surplus).toBeLessThan(1e-4);
      }),
      { numRuns },
    );
  });
});

test.each([
  ["tabu", heuristicPricer],
  ["web", webWalks],
  ["greedy", greedyPricer],
])(
  "the %s pricer respects branching, claims no proof, and mostly finds the best",
  async (_, pricer) => {
    let hits = 0;
    for (const problem of fc.sample(problems, 100)) {
      const pricing = await pricer(problem);
      expect(pricing.surplus).toBeUndefined();
      if (bestFound(problem, pricing) > largest(subsetValues(problem)) - 1e-9) hits++;
    }
    expect(hits).toBeGreaterThan(70);
  },
);

describe("on instances deep enough for the lifts to prune", () => {
  const deep = [1, 2, 3, 4, 5, 6].map((seed) => {
    const random = createRandom(seed);
    const weigh = () =>
      (random.float() < [0.3, 0.5, 0.7][seed % 3] ? 1 : -1) *
      (seed > 3 ? 0.2 + 2 * random.float() : 1);
    const weights = Array.from({ length: 16 }, () =>
      Array.from({ length: seed % 2 ? 21 : 45 }, weigh),
    );
    const problem = problemOf(fromWeights(weights), seed, 3 + 2 * (seed % 3));
    return { problem, values: subsetValues(problem) };
  });

  test("the listing misses no subset above the floor, with SIMD or without", async () => {
    for (const { problem, values } of deep) {
      const floor = largest(values) - 4;
      const list = () =>
        listSubsets({ ...problem, meter: new Meter() }, gridOf(problem.instance), {
          least: floor,
          most: 1e6,
          rough: true,
        });
      const { masks, complete } = await list();
      const listed = new Set(masks.filter((_, at) => at % 2 === 0));
      expect(complete).toBe(true);
      expect(
        [...values.keys()].filter((mask) => values[mask] > floor && !listed.has(mask)),
      ).toEqual([]);
      expect([...listed].filter((mask) => values[mask] < floor - 0.5)).toEqual([]);
      expect(await withoutSimd(list)).toEqual({ masks, complete });
    }
  });

  test("the search by windows finds the best column of a web, with whole or real degrees", () => {
    for (let seed = 1; seed <= 40; seed++) {
      const random = createRandom(seed);
      const value = () => (seed % 2 ? 1 + random.below(3) ** 3 : 0.1 + 5 * random.float() ** 4);
      const values = Array.from({ length: 12 }, (_, row) =>
        Array.from({ length: 20 }, () => (random.float() < 1.2 / (row + 2) ? value() : -1)),
      );
      const instance = modularityInstance(fromWeights(values), 1);
      const problem = problemOf(instance, seed, positiveWeight(instance) / (10 + (seed % 5) * 10));
      const best = largest(subsetValues(problem));
      const pricing = webExactPricing(problem);
      expect(bestFound(problem, pricing)).toBeCloseTo(best, 5);
      expect(pricing.surplus).toBeGreaterThanOrEqual(best);
    }
  });

  test("a stopped search claims no surplus", async () => {
    const { problem } = deep[0];
    expect(
      (await exactPricer({ ...problem, meter: new Meter(workLimit(1000)) })).surplus,
    ).toBeUndefined();
  });
});

test("the subsets kernel loads, so that the tests with SIMD use it", () => {
  const { simd, release } = allocate({ lanes: [Int16Array, 16] });
  release();
  expect(simd?.expand).toBeTypeOf("function");
});

test("taking a bit out of a mask moves the higher ones down, across both words", () => {
  const bits = [0, 5, 30, 31, 32, 33, 50, 63];
  for (const gone of [0, 7, 31, 32, 40, 63]) {
    const mask = new Int32Array(2);
    for (const bit of bits) mask[bit >> 5] |= 1 << bit;
    removeBit(mask, 0, gone);
    const expected = bits.filter((bit) => bit !== gone).map((bit) => (bit > gone ? bit - 1 : bit));
    expect(bitsOf(mask[0], mask[1])).toEqual(expected);
  }
});

test("masks of more than 32 and 40 vertices price the same in a shortlist, with SIMD or without", async () => {
  const problem = problemOf(randomInstance({ rows: 50, columns: 60, density: 0.6 }), 1, 1, 0);
  const list = new Int32Array(40).map((_, at) => problem.random.uint32() & (at % 2 ? 0x3ffff : -1));
  const price = async () => {
    const { columns, surplus } = await exactPricer({ ...problem, shortlist: list });
    return { columns, surplus };
  };
  const { columns } = await price();
  const subsets = Array.from({ length: 20 }, (_, k) => bitsOf(list[2 * k], list[2 * k + 1]));
  expect(columns.map((column) => column.filter((v) => v < 50)).sort()).toEqual(subsets.sort());
  expect(await withoutSimd(price)).toEqual(await price());
  const tabu = () => heuristicPricer({ ...problem, random: createRandom() });
  expect(await withoutSimd(tabu)).toEqual(await tabu());
});
