import { readFileSync } from "node:fs";
import { buildInstance, createRandom, fromWeights, toPartition, workLimit } from "@bicluster/core";
import { loadGlpk } from "@bicluster/lp-glpk";
import { loadHighs } from "@bicluster/lp-highs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { rulesFor } from "#test/arbitraries";
import { exactCost, exactly, exactOptimum, leastOf } from "#test/exact-oracle";
import { extremeTables } from "#test/extreme-weights";
import { labelled } from "#test/labelled";
import { optimum, partitionsUnder } from "#test/oracle";
import { methodNames, methodTable, solve } from "./index.js";

const backends = { highs: await loadHighs(), glpk: await loadGlpk() };
const numRuns = Number(process.env.FC_RUNS ?? 40);
const provers = methodNames.filter((name) => ["auto", "exact"].includes(methodTable[name].kind));

/** How far above the optimum an `optimal` answer may lie, as docs/methods.md promises. */
function allowance(kind, weights, best) {
  if (weights.flat().every(Number.isInteger)) return 0n;
  // Decimals and near ties are told apart, but for the error in writing them as doubles.
  return kind === "allOrders" || kind === "outOfRange" ? best / 10n ** 9n : best / 10n ** 14n;
}

function expectSound({ kind, weights }, result, best) {
  const cost = exactCost(weights, toPartition(fromWeights(weights), result.biclusters));
  const misstated = exactly(result.cost) - cost;
  expect((misstated < 0n ? -misstated : misstated) <= cost / 10n ** 14n, "the cost is true").toBe(
    true,
  );
  if (result.status === "optimal")
    expect(cost - best <= allowance(kind, weights, best), "optimal").toBe(true);
  else
    expect(
      exactly(result.lowerBound) <=
        best + (best / 10n ** 15n) * BigInt(result.lowerBound % 1 !== 0),
      "the bound holds",
    ).toBe(true);
  return cost;
}

const cases = methodNames.flatMap((method) =>
  (methodTable[method].needsBackend || method === "auto" ? ["highs", "glpk"] : ["highs"]).map(
    (backend) => [method, backend],
  ),
);

test.each(cases)("%s with %s proves nothing false, wherever it stops", (method, backend) =>
  fc.assert(
    fc.asyncProperty(
      extremeTables(),
      fc.noBias(fc.integer({ min: 6, max: 50 })),
      async (table, stopAt) => {
        const finishes = stopAt > 24 && provers.includes(method);
        const stop = workLimit(2 ** (finishes ? 30 : Math.min(stopAt, 20)));
        const result = await solve(fromWeights(table.weights), {
          method,
          backend: backends[backend],
          stop,
        });
        const best = exactOptimum(table.weights);
        const cost = expectSound(table, result, best);
        if (finishes) expect(cost - best <= best / 10n ** 8n, "as good as can be told").toBe(true);
      },
    ),
    { numRuns },
  ),
);

test.each(["auto", "enumerate", "branch-and-price", "p4"])(
  "%s is sound on them under rules too",
  (method) => {
    const withRules = extremeTables(3, 4).chain((table) =>
      fc.tuple(fc.constant(table), rulesFor(table.weights.length, table.weights[0].length)),
    );
    return fc.assert(
      fc.asyncProperty(withRules, async ([table, rules]) => {
        const costs = [...partitionsUnder(table.weights, rules)].map((labels) =>
          exactCost(table.weights, labels),
        );
        fc.pre(costs.length > 0 && (rules.minRows ?? 1) <= (rules.maxRows ?? 9));
        const best = leastOf(costs);
        const { dataset, byLabel } = labelled(fromWeights(table.weights), rules);
        const result = await solve(dataset, {
          method,
          rules: byLabel,
          backend: backends.highs,
          stop: workLimit(3e8),
        });
        expect(expectSound(table, result, best) - best <= best / 10n ** 8n).toBe(true);
      }),
      { numRuns },
    );
  },
);

test.each(provers)("%s proves the optimum under a huge absentCost", (method) => {
  const edges = fc.array(
    fc.array(fc.integer({ min: -3, max: 6 }), { minLength: 5, maxLength: 5 }),
    { minLength: 4, maxLength: 4 },
  );
  return fc.assert(
    fc.asyncProperty(
      fc.noBias(edges),
      fc.constantFrom(1e6, 1e17, 1e40),
      async (table, absentCost) => {
        const weights = table.map((line) =>
          line.map((weight) => (weight > -2 ? weight : -absentCost)),
        );
        const instance = buildInstance({ rows: 4, columns: 5, absentCost }, (add) => {
          for (const [row, line] of weights.entries())
            for (const [column, weight] of line.entries()) add(row, column, weight);
        });
        const result = await solve(instance, { method, backend: backends.highs });
        expect(result).toMatchObject({ status: "optimal", cost: optimum(weights) });
      },
    ),
    { numRuns: 8 },
  );
});

describe("inputs that once gave a wrong proof or no answer", () => {
  const read = (name) =>
    readFileSync(new URL(`../test/${name}`, import.meta.url), "utf8")
      .trim()
      .split("\n")
      .map((line) => line.split("\t"));
  test.each(read("weights.tsv").slice(1))("%s", async (file, flags, cost, proven) => {
    const method = /--method (\S+)/.exec(flags)?.[1];
    const seed = Number(/--seed (\d+)/.exec(flags)?.[1] ?? 1);
    const weights = read(`weights/${file}`).map((line) =>
      line.flatMap((cell) => cell.split(" ")).map(Number),
    );
    const stop = proven === "yes" ? undefined : workLimit(5e8);
    const result = await solve(fromWeights(weights), {
      method,
      seed,
      stop,
      backend: backends.highs,
    });
    expect(result.cost).toBeLessThanOrEqual(Number(cost) * (1 + 1e-15));
    if (proven === "yes") {
      expect(result.status).toBe("optimal");
      expect(result.cost).toBeCloseTo(Number(cost), 9);
    }
  });
});

test("parts of very different weight add up to no false proof", async () => {
  const weights = [
    [3e20, 3e20, 0, 0],
    [3e20, -1e20, 0, 0],
    [0, 0, 1, 1],
    [0, 0, 1, -1],
  ];
  const result = await solve(fromWeights(weights));
  expect(exactCost(weights, toPartition(fromWeights(weights), result.biclusters))).toBe(
    exactOptimum(weights),
  );
  expect((await solve(fromWeights(weights), { method: "pivot" })).status).toBe("feasible");
});

test("weights whose sum overflows are solved, or refused with a remedy", async () => {
  const most = Number.MAX_VALUE;
  const conflict = (heavy) =>
    fromWeights([
      [most, most],
      [most, -heavy],
    ]);
  expect(await solve(conflict(1))).toMatchObject({ cost: 1, status: "optimal" });
  const twice = [
    [most, most, -1, -1],
    [most, -most, -1, -1],
    [-1, -1, most, most],
    [-1, -1, most, -most],
  ];
  await expect(solve(fromWeights(twice))).rejects.toThrow(/Divide them/);
});

test("a proven heavy part does not hide an open light one", async () => {
  const random = createRandom(5);
  const weights = Array.from({ length: 14 }, (_, row) =>
    Array.from({ length: 14 }, (_, column) => {
      const sign = random.below(3) ? 1 : -1;
      return row < 5 !== column < 5 ? 0 : sign * (row < 5 ? 2 ** 70 : 1);
    }),
  );
  const result = await solve(fromWeights(weights), { method: "search" });
  expect(result.gap).toBeLessThan(1e-12);
  expect(result.status).toBe("feasible");
});
