import { enumerate } from "@bicluster/bounds";
import {
  createRandom,
  fromEdges,
  fromMatrix,
  fromWeights,
  modularityInstance,
  randomInstance,
  workLimit,
} from "@bicluster/core";
import { search } from "@bicluster/heuristics";
import { loadGlpk } from "@bicluster/lp-glpk";
import { loadHighs } from "@bicluster/lp-highs";
import { mergeTwins } from "@bicluster/reductions";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { weightTables } from "#test/arbitraries";
import { optimum, plainCost, transpose } from "#test/oracle";
import { hasData, readMatrix, referenceRows } from "#test/shared-data";
import {
  branchAndPrice,
  exactPricer,
  greedyPricer,
  heuristicPricer,
  lagrangianBound,
  narrowPairBranching,
  pairMipPricer,
  rowColumnBranching,
  rowMipPricer,
} from "./index.js";
import { anchoredPricing } from "./sparse/anchored-pricing.js";

const highs = await loadHighs();
const glpk = await loadGlpk();
/** With a rule named, no root is searched block by block. */
const onPairs = { branching: narrowPairBranching };

/** Odd cycles make the root fractional. Each edge of this one has a column, with noise on top. */
function oddCycle(length, seed, weigh) {
  const random = createRandom(seed);
  return Array.from({ length }, (_, row) =>
    Array.from({ length }, (_, column) =>
      row === column || row === (column + 1) % length ? 2 * weigh(random) : -5 * weigh(random),
    ),
  );
}

const fractionalRoots = [];
for (let seed = 1; fractionalRoots.length < 8; seed++) {
  const weigh = [() => 1, (r) => 4 + r.below(2), (r) => 1 + 0.1 * r.float()][seed % 3];
  const cycle = oddCycle(5 + 2 * (seed % 2), seed, weigh).map((line) => [
    ...line,
    ...line.map((w) => 0.5 * w),
  ]);
  const weights = seed % 4 < 2 ? cycle : transpose(cycle);
  if ((await branchAndPrice(fromWeights(weights), { backend: highs, ...onPairs })).nodes > 1)
    fractionalRoots.push(weights);
}

describe.each([
  ["HiGHS", highs],
  ["GLPK", glpk],
])("on %s", (_, backend) => {
  describe.each([
    ["the default pricers", onPairs, 100],
    ["the exact pricer, one column a round", { pricers: [exactPricer], columnsPerRound: 1 }, 30],
    ["the anchored pricer", { pricers: [(problem) => anchoredPricing(problem, Infinity)] }, 60],
    ["row–column branching", { branching: rowColumnBranching }, 30],
    ["the pair MIP", { pricers: [pairMipPricer] }, 4],
    ["the thesis' phases", { pricers: [greedyPricer, rowMipPricer] }, 6],
  ])("with %s", (name, options, numRuns) => {
    const check = async (weights) => {
      const { instance, lift } = mergeTwins(fromWeights(weights));
      const solution = await branchAndPrice(instance, { ...options, backend });
      const best = optimum(weights);
      expect(plainCost(weights, lift(solution.partition))).toBeCloseTo(best, 7);
      expect(solution.lowerBound).toBeLessThanOrEqual(best + 1e-9);
      // A MIP solver's own tolerance is too wide to prove weights that share no step.
      const provable =
        !/MIP|thesis/.test(name) || weights.flat().every((w) => Number.isInteger(2 * w));
      if (provable) expect(solution.stoppedBy).toBe("proof");
      return solution;
    };

    test("agrees with the oracle", () =>
      fc.assert(
        fc.asyncProperty(weightTables(6, 7), async (weights) => void (await check(weights))),
        { numRuns },
      ));

    test("branches to the optimum from a fractional root and no start", async () => {
      let nodes = 0;
      const tables = fractionalRoots.slice(0, numRuns > 20 ? 8 : 1);
      for (const weights of tables) nodes += (await check(weights)).nodes;
      expect(nodes).toBeGreaterThan(tables.length);
    });
  });
});

const withoutShortlist = async (problem) => ({
  ...(await exactPricer(problem)),
  shortlist: undefined,
});

test("a pricer of one's own is asked at every node, and a branching rule at every branch", async () => {
  const instance = fromWeights(fractionalRoots[0]);
  const seen = new Set();
  const named = [];
  const own = ({ instance, apart }) => {
    seen.add(`${instance.weight} ${apart}`);
    return { columns: [] };
  };
  const branching = (node) => {
    named.push(rowColumnBranching(node));
    return named.at(-1);
  };
  const pricers = [own, exactPricer];
  const solution = await branchAndPrice(instance, { backend: highs, pricers, branching });
  expect(solution.nodes).toBeGreaterThan(1);
  expect(seen.size).toBe(solution.nodes);
  expect(named.length).toBeGreaterThanOrEqual((solution.nodes - 1) / 2);
  // Only a decision on a row and a column changes the weights and leaves the shape.
  expect([...seen].filter((key) => key.startsWith(`${instance.weight} `))).toHaveLength(1);
});

test.each([[undefined], [[0, 0]], [[0, 999]]])(
  "a rule that names %j is overruled",
  async (pair) => {
    const weights = fractionalRoots[0];
    const solution = await branchAndPrice(fromWeights(weights), {
      backend: highs,
      branching: () => pair,
    });
    expect(solution.lowerBound).toBeCloseTo(optimum(weights), 7);
  },
);

test.each([
  [{ backend: undefined }, /back end/],
  [{ pricers: exactPricer }, /pricers/],
  [{ branching: "row-column" }, /branching/],
  [{ columnsPerRound: 0 }, /columnsPerRound/],
  [{ start: new Int32Array(1) }, /start|partition/],
])("the options %o are refused", (options, message) =>
  expect(branchAndPrice(fromWeights([[1]]), { backend: highs, ...options })).rejects.toThrow(
    message,
  ),
);

test("agrees with enumeration on deeper trees, through shortlists or without", async () => {
  let nodes = 0;
  for (let seed = 1; seed <= 18; seed++) {
    const random = createRandom(seed);
    const weigh = () => (random.float() < 0.4 ? 1 : -1) * (seed % 2 ? 1 : 1 + random.float());
    const table = Array.from({ length: 11 }, () => Array.from({ length: 30 }, weigh));
    const instance = fromWeights(seed % 3 ? table : transpose(table));
    const best = enumerate(instance).cost;
    for (const pricers of [undefined, [heuristicPricer, withoutShortlist]]) {
      const solution = await branchAndPrice(instance, { backend: highs, pricers, ...onPairs });
      expect(solution.cost).toBeCloseTo(best, 7);
      expect(solution.stoppedBy).toBe("proof");
      nodes += solution.nodes - 1;
    }
  }
  expect(nodes).toBeGreaterThan(24);
});

test("by default, a root of few blocks and a wide gap is closed without a branch", async () => {
  const instance = randomInstance({ rows: 18, columns: 120, density: 0.5 });
  const options = { backend: highs, start: search(instance, { stop: workLimit(1e7) }).partition };
  const { cost, nodes } = await branchAndPrice(instance, { ...options, ...onPairs });
  expect(nodes).toBeGreaterThan(10);
  const solution = await branchAndPrice(instance, options);
  expect(solution).toMatchObject({ cost, stoppedBy: "proof", nodes: 1 });
});

test("the anchored pricer agrees with enumeration on networks with hubs", async () => {
  for (let seed = 1; seed <= 20; seed++) {
    const random = createRandom(seed);
    const skewed = (count) => Math.floor(count * random.float() ** 2.5);
    const edges = Array.from({ length: 90 }, () => [skewed(13), skewed(50)]);
    const { instance } = mergeTwins(fromEdges(13, 50, edges));
    const pricers = [
      (problem) => anchoredPricing(problem, 2),
      (problem) => anchoredPricing(problem, Infinity),
    ];
    const solution = await branchAndPrice(instance, { backend: highs, pricers });
    expect(solution).toMatchObject({ cost: enumerate(instance).cost, stoppedBy: "proof" });
  }
});

test("stopped at any count of work, it brackets the optimum", async () => {
  for (const weights of fractionalRoots.slice(0, 4)) {
    const instance = fromWeights(weights);
    const best = optimum(weights);
    const { work } = await branchAndPrice(instance, { backend: highs });
    for (let share = 0; share < 1; share += 1 / 20) {
      const { cost, lowerBound } = await branchAndPrice(instance, {
        backend: highs,
        stop: workLimit(share * work),
      });
      expect(lowerBound).toBeLessThanOrEqual(best + 1e-9);
      expect(cost).toBeGreaterThanOrEqual(best - 1e-9);
    }
  }
});

test("generous duals give rising bounds before the root is solved", async () => {
  const instance = randomInstance({ rows: 34, columns: 60, density: 0.5 });
  const start = search(instance, { stop: workLimit(1e7) }).partition;
  const bounds = new Set<number>();
  const { cost } = await branchAndPrice(instance, {
    backend: highs,
    start,
    stop: () => (bounds.size > 2 ? "cancelled" : undefined),
    onProgress: ({ lowerBound }) => bounds.add(lowerBound),
  });
  const [, first, second] = bounds;
  expect(first).toBeGreaterThan(0.8 * cost);
  expect(first).toBeLessThan(0.9 * cost);
  expect(second).toBeGreaterThan(first);
});

test("agrees with enumeration on webs under modularity, from no start", async () => {
  for (let seed = 1; seed <= 12; seed++) {
    const random = createRandom(seed);
    const value = () => (seed % 2 ? 1 : 1 + random.below(4) ** 3);
    const values = Array.from({ length: 11 }, (_, row) =>
      Array.from({ length: 30 }, () => (random.float() < 1.2 / (row + 2) ? value() : -1)),
    );
    const instance = modularityInstance(fromWeights(values), 1);
    const { cost } = enumerate(instance);
    expect(await branchAndPrice(instance, { backend: highs })).toMatchObject({
      cost,
      lowerBound: cost,
    });
  }
});

test("heuristic pricers alone prove nothing, and still end", async () => {
  const instance = randomInstance({ rows: 20, columns: 40, density: 0.5 });
  const solution = await branchAndPrice(instance, { backend: highs, pricers: [heuristicPricer] });
  expect(solution).toMatchObject({ lowerBound: 0, stoppedBy: "done" });
});

test.each([1e-9, 1e9])("weights of the order of %d are proven too", async (scale) => {
  const weights = fractionalRoots[0].map((line) => line.map((weight) => weight * scale));
  const { cost, stoppedBy } = await branchAndPrice(fromWeights(weights), { backend: highs });
  expect(cost / optimum(weights)).toBeCloseTo(1, 9);
  expect(stoppedBy).toBe("proof");
});

describe("lagrangianBound", () => {
  test("never exceeds the optimum, wherever it is stopped", () => {
    fc.assert(
      fc.property(weightTables(7, 8), fc.nat(1e6), (weights, work) => {
        const { instance } = mergeTwins(fromWeights(weights));
        const start = new Int32Array(instance.rows + instance.columns);
        const { lowerBound } = lagrangianBound(instance, { start, stop: workLimit(work) });
        expect(lowerBound).toBeLessThanOrEqual(optimum(weights) + 1e-9);
      }),
      { numRuns: 300 },
    );
  });

  test("ends by itself within 2% on a sparse network", () => {
    const instance = randomInstance({ rows: 500, columns: 600, density: 0.005 });
    const { cost, lowerBound } = lagrangianBound(instance, {
      start: search(instance, { stop: workLimit(1e8) }).partition,
    });
    expect(lowerBound).toBeGreaterThan(0.98 * cost);
  });
});

describe.skipIf(!hasData)("reference instances", () => {
  test.each([
    ["HiGHS", highs, /bc[12]|30x41-p50|boc/],
    ["GLPK", glpk, /bc1|boc/],
  ])("%s proves the known optima", async (_, backend, pattern) => {
    for (const { file, best } of referenceRows().filter((row) => pattern.test(row.file))) {
      const instance = fromMatrix(readMatrix(file));
      const start = search(instance, { stop: workLimit(1e7) }).partition;
      expect(await branchAndPrice(instance, { backend, start }), file).toMatchObject({
        cost: Number(best),
        stoppedBy: "proof",
      });
    }
  });
});
