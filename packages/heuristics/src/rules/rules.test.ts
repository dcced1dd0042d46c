import {
  anyOf,
  costOf,
  createRandom,
  fromWeights,
  Meter,
  Monitor,
  modularityInstance,
  modularityOf,
  plantedInstance,
  randomInstance,
  singleThread,
  targetCost,
  toBiclusters,
  workLimit,
} from "@bicluster/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tablesWithRules } from "#test/arbitraries";
import { keepsRules, optimumUnder, plainCost } from "#test/oracle";
import { firstGuess, parallelSearch, search } from "../index.js";
import { contextOf } from "../search/context.js";
import { RuledRefitAnnealer } from "./ruled-refit-annealer.js";

test("finds the optimum under any rules, and nothing where they cannot be kept", () => {
  const property = fc.property(tablesWithRules(), ({ weights, rules }) => {
    const best = optimumUnder(weights, rules);
    const stop = anyOf(targetCost(best < Infinity ? best + 1e-9 : 0), workLimit(5e6));
    const { cost, partition } = search(fromWeights(weights), { rules, stop });
    if (best === Infinity) return void expect(cost).toBe(Infinity);
    expect(keepsRules(weights.length, partition, rules)).toBe(true);
    expect(plainCost(weights, partition)).toBeCloseTo(cost, 9);
    expect(cost).toBeCloseTo(best, 9);
  });
  fc.assert(property, { numRuns: 200 });
});

test("wherever it is stopped, an answer keeps the rules, with groups moving or not", () => {
  const property = fc.property(
    tablesWithRules(9, 9),
    fc.nat(400_000),
    fc.boolean(),
    ({ weights: drawn, rules }, work, loose) => {
      const weights = drawn.map((line) =>
        line.map((value) => (loose && value < 0 ? value / 50 : value)),
      );
      const instance = fromWeights(weights);
      const answers = [
        search(instance, { rules, stop: workLimit(work) }),
        firstGuess(instance, new Meter(), createRandom(), rules),
      ];
      for (const { cost, partition } of answers.filter(({ cost }) => cost < Infinity)) {
        expect(keepsRules(weights.length, partition, rules)).toBe(true);
        expect(plainCost(weights, partition)).toBeCloseTo(cost, 9);
      }
    },
  );
  fc.assert(property);
});

const exactly = (rows: number, columns: number) => ({
  minRows: rows,
  maxRows: rows,
  minColumns: columns,
  maxColumns: columns,
});
const dense = randomInstance({ rows: 60, columns: 80, density: 0.6 });
const sparse = randomInstance({ rows: 1500, columns: 2000, density: 0.002 });

test.each([
  [
    "dense",
    dense,
    { assignAll: true, ...exactly(3, 4), together: [[0, 1, 2, 60]], apart: [[3, 4, 5]] },
  ],
  ["sparse", sparse, { assignAll: true, ...exactly(3, 4) }],
  ["loose", modularityInstance(sparse), { assignAll: true, ...exactly(150, 200) }],
])("the first guess fills biclusters of exact sizes in a %s instance", (_, instance, rules) => {
  const { partition } = firstGuess(instance, new Meter(), createRandom(), rules);
  expect(keepsRules(instance.rows, partition, rules)).toBe(true);
});

test("colours a graph of vertices that must be apart", () => {
  const random = createRandom(5);
  const drawn = Array.from({ length: 330 }, () => [random.below(140), random.below(140)]);
  const rules = {
    assignAll: true,
    maxBiclusters: 3,
    apart: drawn.filter(([u, v]) => u % 3 !== v % 3),
  };
  expect(keepsRules(60, search(dense, { rules, stop: workLimit(2e7) }).partition, rules)).toBe(
    true,
  );
});

test("cuts one large biclique into as many full ones as fit", () => {
  const instance = randomInstance({ rows: 40, columns: 100, density: 1 });
  const rules = { maxRows: 5, maxColumns: 10 };
  expect(search(instance, { rules, stop: workLimit(2e7) }).cost).toBe(40 * 100 - 8 * 5 * 10);
});

test("a limit on the biclusters joins those that it pays to join, which trimming would not", () => {
  const group = (index: number) => index >> 2;
  const weigh = (a: number, b: number) => (a === b ? 1 : a >> 1 === b >> 1 ? -0.25 : -1);
  const weights = Array.from({ length: 24 }, (_, row) =>
    Array.from({ length: 24 }, (_, column) => weigh(group(row), group(column))),
  );
  const { cost } = search(fromWeights(weights), {
    rules: { maxBiclusters: 3 },
    stop: workLimit(3e6),
  });
  expect(cost).toBe(6 * 16 * 0.25);
});

test("re-fitting keeps the narrow side's rules, and reaches the planted cost of a tall table", () => {
  const { instance, partition } = plantedInstance({
    rows: 600,
    columns: 24,
    biclusters: 4,
    noise: 0.2,
  });
  const columnsOf = (block: number) =>
    [...partition.keys()].filter((v) => v >= 600 && partition[v] === block);
  const sizes = [0, 1, 2, 3].map((block) => columnsOf(block).length);
  const rules = {
    minColumns: Math.min(...sizes),
    together: [columnsOf(0)],
    apart: [[columnsOf(1)[0], columnsOf(2)[0]]],
  };
  const annealer = new RuledRefitAnnealer(
    contextOf(instance, rules, new Monitor(instance), createRandom()),
    rules,
  );
  const found = annealer.anneal(undefined, { hot: 15, cold: 2, sweeps: 60, blocks: 5 });
  annealer.release();
  expect(keepsRules(600, found, rules)).toBe(true);
  expect(costOf(instance, found)).toBeLessThanOrEqual(costOf(instance, partition));
});

test("mends a start that breaks a rule, sooner than it could find as good an answer", () => {
  const good = search(sparse, { stop: workLimit(3e7) });
  const [{ rows }] = toBiclusters(sparse, good.partition).filter(({ rows }) => rows.length > 1);
  const rules = { apart: [rows.slice(0, 2)] };
  const { cost, partition } = search(sparse, {
    rules,
    start: good.partition,
    stop: workLimit(2e6),
  });
  expect(keepsRules(sparse.rows, partition, rules)).toBe(true);
  expect(cost).toBeLessThan(good.cost + 5);
});

test("a run that is cut short gives what it has", () => {
  const { instance } = plantedInstance({
    rows: 2000,
    columns: 2000,
    biclusters: 3,
    noise: 5e-4,
    insideNoise: 0.98,
  });
  const { partition } = search(modularityInstance(instance), {
    rules: { maxBiclusters: 3 },
    stop: workLimit(2e6),
  });
  expect(modularityOf(instance, partition)).toBeGreaterThan(0.1);
});

test("islands keep the rules", async () => {
  const rules = { maxBiclusters: 2, assignAll: true, apart: [[0, 1]] };
  // Each island does a small part of its work, as only the passing of the rules is at stake.
  const workers = {
    threads: 2,
    map: (task, jobs, meter) =>
      singleThread.map(
        task,
        jobs.map((job) => ({ ...job, work: 2e6 })),
        meter,
      ),
  };
  const { cost, partition } = await parallelSearch(dense, { rules, workers, stop: workLimit(5e8) });
  expect(keepsRules(60, partition, rules)).toBe(true);
  expect(costOf(dense, partition)).toBe(cost);
});
