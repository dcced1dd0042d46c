import { anyOf, fromWeights, targetCost, workLimit } from "@bicluster/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tablesWithRules } from "#test/arbitraries";
import { keepsRules, optimumUnder, plainCost } from "#test/oracle";
import { search } from "../index.js";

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
