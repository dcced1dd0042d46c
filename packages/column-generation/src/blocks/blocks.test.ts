import { enumerate } from "@bicluster/bounds";
import {
  createRandom,
  fromWeights,
  Meter,
  Monitor,
  singleThread,
  vertexCount,
  workLimit,
} from "@bicluster/core";
import { search } from "@bicluster/heuristics";
import { loadHighs } from "@bicluster/lp-highs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { weightTables } from "#test/arbitraries";
import { exactCost, exactly, exactOptimum } from "#test/exact-oracle";
import { extremeTables } from "#test/extreme-weights";
import { optimum, plainCost, transpose } from "#test/oracle";
import { withoutSimd } from "#test/without-simd";
import { gridOf } from "../dense/grid.js";
import { bitsOf } from "../dense/masks.js";
import { DualBound } from "../dual-bound.js";
import { branchAndPrice, narrowPairBranching } from "../index.js";
import { evenShares } from "../shares.js";
import { closeByBlocks } from "./close-by-blocks.js";
import { listRemainder } from "./list-remainder.js";
import { openLedger } from "./remainder.js";

const backend = await loadHighs();

/** Runs the search alone, from no solution. */
async function searched(instance, duals, work = Infinity) {
  const monitor = new Monitor(instance, { stop: workLimit(work) });
  const bounds = [];
  const visit = {
    depth: 0,
    bound: -Infinity,
    raiseBound(bound) {
      bounds.push(bound);
      visit.bound = bound;
      monitor.raiseBound(bound);
    },
  };
  const context = {
    instance,
    monitor,
    bound: new DualBound(instance, monitor, undefined),
    tools: { meter: monitor, workers: singleThread },
    pause: async () => {},
  };
  await closeByBlocks(context, duals, visit);
  return { ...monitor.finish(), bounds };
}

/** Anything from negative to far too high. */
function wildDuals(instance, seed) {
  const random = createRandom(seed);
  const heaviest = instance.weight.reduce((most, weight) => Math.max(most, weight), 0);
  return Float64Array.from({ length: vertexCount(instance) }, () =>
    random.below(4) ? heaviest * (2 * random.float() - 0.2) : 0,
  );
}

/** The duals at the first branch, and the optimum that branching on pairs then proves. */
async function byBranching(instance) {
  let duals: Float64Array;
  const branching = (node) => {
    duals ??= node.duals;
    return narrowPairBranching(node);
  };
  const start = search(instance, { stop: workLimit(1e7) }).partition;
  return { ...(await branchAndPrice(instance, { backend, start, branching })), duals };
}

function randomTable(rows, columns, seed, weigh) {
  const random = createRandom(seed);
  return Array.from({ length: rows }, () =>
    Array.from({ length: columns }, () => (random.below(2) ? 1 : -1) * weigh(random)),
  );
}

test("with any duals, it finds and proves the oracle's optimum", () =>
  fc.assert(
    fc.asyncProperty(weightTables(6, 7), fc.nat(), async (weights, seed) => {
      const instance = fromWeights(weights);
      const { partition, lowerBound } = await searched(instance, wildDuals(instance, seed));
      expect(plainCost(weights, partition)).toBeCloseTo(optimum(weights), 7);
      expect(lowerBound).toBeCloseTo(optimum(weights), 7);
    }),
    { numRuns: 100 },
  ));

test("stopped at any count of work, on extreme weights, its bound holds exactly", () =>
  fc.assert(
    fc.asyncProperty(extremeTables(), fc.nat(), fc.nat(2e6), async ({ weights }, seed, work) => {
      const instance = fromWeights(weights);
      const solution = await searched(instance, wildDuals(instance, seed), work);
      const best = exactOptimum(weights);
      if (solution.stoppedBy !== "proof") expect(exactly(solution.lowerBound) <= best).toBe(true);
      else expect(exactCost(weights, solution.partition) - best <= best / 10n ** 9n).toBe(true);
    }),
    { numRuns: 150 },
  ));

test.each([
  ["whole", () => 1],
  ["decimal", (random) => (10 + random.below(10)) / 10],
  ["real", (random) => 1 + random.float()],
])("with %s weights, every pass's bound holds, up to enumeration's optimum", async (_, weigh) => {
  let passes = 0;
  for (let seed = 1; seed <= 4; seed++) {
    const table = randomTable(11, 50, seed, weigh);
    const instance = fromWeights(seed % 2 ? table : transpose(table));
    const { cost } = enumerate(instance);
    const { duals } = await byBranching(instance);
    if (!duals) continue;
    const generous = duals.map((dual) => 1.02 * dual);
    const solution = await searched(instance, generous);
    expect(solution.stoppedBy).toBe("proof");
    expect(solution.cost).toBeCloseTo(cost, 7);
    for (const bound of solution.bounds.slice(0, -1)) expect(bound).toBeLessThan(cost + 1e-7);
    passes += solution.bounds.length - 1;
  }
  expect(passes).toBeGreaterThan(3);
});

test("where remainders need lists of their own, it agrees with branching on pairs", async () => {
  let compared = 0;
  for (let seed = 1; seed <= 6; seed++) {
    const instance = fromWeights(randomTable(22, 50, seed, () => 1));
    const { cost, duals } = await byBranching(instance);
    if (!duals) continue;
    compared++;
    expect(await searched(instance, duals)).toMatchObject({ cost, stoppedBy: "proof" });
  }
  expect(compared).toBeGreaterThan(2);
});

test("without SIMD it does the same work", async () => {
  const instance = fromWeights(randomTable(8, 20, 1, () => 1));
  const run = () => searched(instance, evenShares(instance, enumerate(instance).partition));
  const { cost, work } = await run();
  expect(await withoutSimd(run)).toMatchObject({ cost, work, stoppedBy: "proof" });
});

test("it finds planted blocks among more than 32 narrow vertices", async () => {
  const random = createRandom(1);
  const weights = Array.from({ length: 36 }, (_, row) =>
    Array.from({ length: 48 }, (_, column) =>
      (row % 4 === column % 4) === random.float() < 0.97 ? 1 : -1,
    ),
  );
  const instance = fromWeights(weights);
  const planted = Int32Array.from({ length: 84 }, (_, v) => v % 4);
  const solution = await searched(instance, evenShares(instance, planted));
  expect(solution).toMatchObject({ cost: plainCost(weights, planted), stoppedBy: "proof" });
});

test("a solution that loses exactly what can be afforded is found", async () => {
  const solution = await searched(fromWeights([[1]]), Float64Array.of(1, 0));
  expect(solution).toMatchObject({ cost: 0, stoppedBy: "proof" });
});

test("a remainder's list misses no subset up to its rate, by a plain count", () => {
  const weights = randomTable(36, 40, 1, () => 1);
  const duals = Float64Array.from({ length: 76 }, (_, v) => (v < 36 ? 3 + (v % 3) : 2));
  const { ledger, all } = openLedger(gridOf(fromWeights(weights)), duals);
  const members = Array.from({ length: 14 }, (_, k) => 22 + k);
  const rest = { ...all, low: -1 << 22 };
  const rate = ledger.grid.scale / 32;
  const masks = listRemainder(ledger, rest, rate, new Meter());
  const listed = new Set();
  for (let at = 0; at < masks.length; at += 2) listed.add(bitsOf(masks[at], masks[at + 1]).join());
  const wanted = [];
  for (let mask = 1; mask < 2 ** 14; mask++) {
    const subset = members.filter((_, k) => (mask >> k) & 1);
    const over = (term) => subset.reduce((sum, v) => sum + term(v), 0);
    let loss = over((v) => duals[v]);
    for (let j = 0; j < 40; j++) loss -= Math.max(0, over((v) => weights[v][j]) - 2);
    if (loss * ledger.grid.scale <= rate * over((v) => ledger.mass[v])) wanted.push(subset.join());
  }
  expect(wanted.length).toBeGreaterThan(50);
  expect(listed.size).toBeLessThan(2 * wanted.length);
  expect(wanted.filter((subset) => !listed.has(subset))).toEqual([]);
});
