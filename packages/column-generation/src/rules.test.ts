import { enumerate } from "@bicluster/bounds";
import { createRandom, fromWeights, workLimit } from "@bicluster/core";
import { loadGlpk } from "@bicluster/lp-glpk";
import { loadHighs } from "@bicluster/lp-highs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { rulesFor, tablesWithRules } from "#test/arbitraries";
import { keepsRules, optimumUnder, plainCost } from "#test/oracle";
import { branchAndPrice, rowColumnBranching, rowMipPricer } from "./index.js";
import { webExactPricing } from "./web/web-exact.js";
import { webWalks } from "./web/web-walks.js";

const highs = await loadHighs();
const glpk = await loadGlpk();

async function check({ weights, rules }, best, options, percent) {
  const instance = fromWeights(weights);
  const solution = await branchAndPrice(instance, { ...options, rules });
  expect(solution.cost).toBeCloseTo(best, 7);
  if (best > 1e-9) expect(solution.stoppedBy).toBe("proof");
  const stop = workLimit((percent / 100) * solution.work);
  const stopped = await branchAndPrice(instance, { ...options, rules, stop });
  expect(stopped.lowerBound).toBeLessThanOrEqual(best + 1e-9);
  for (const { cost, partition } of [solution, stopped]) {
    if (cost === Infinity) continue;
    expect(keepsRules(weights.length, partition, rules)).toBe(true);
    expect(plainCost(weights, partition)).toBeCloseTo(cost, 9);
  }
  return solution;
}

test.each([
  ["HiGHS", { backend: highs }, 80, undefined],
  ["GLPK", { backend: glpk }, 40, undefined],
  ["the web pricers", { backend: highs, pricers: [webWalks, webExactPricing] }, 60, undefined],
  ["a MIP pricer", { backend: highs, pricers: [rowMipPricer] }, 6, ["unit", "integer"]],
])("with %s it agrees with brute force under any rules", (_, options, numRuns, kinds) =>
  fc.assert(
    fc.asyncProperty(tablesWithRules(4, 4, kinds), fc.nat(100), async (table, percent) => {
      await check(table, optimumUnder(table.weights, table.rules), options, percent);
    }),
    { numRuns },
  ),
);

/** Pure noise, on which relaxations are often fractional. */
const noisyTables = fc.tuple(fc.nat(), fc.boolean()).chain(([seed, tall]) => {
  const random = createRandom(seed);
  const [rows, columns] = tall ? [13, 8] : [8, 13];
  const weights = Array.from({ length: rows }, () =>
    Array.from({ length: columns }, () => (random.float() < 0.4 ? 1 : -1)),
  );
  return fc.record({ weights: fc.constant(weights), rules: rulesFor(rows, columns) });
});

test.each([
  ["narrow pairs", undefined],
  ["rows and columns", rowColumnBranching],
])("branching on %s, it agrees with enumeration under any rules", async (_, branching) => {
  let branched = 0;
  await fc.assert(
    fc.asyncProperty(noisyTables, fc.nat(100), async (table, percent) => {
      const best = enumerate(fromWeights(table.weights), { rules: table.rules }).cost;
      const { nodes } = await check(table, best, { backend: highs, branching }, percent);
      if (nodes > 1) branched++;
    }),
    { numRuns: 50 },
  );
  expect(branched).toBeGreaterThan(2);
});
