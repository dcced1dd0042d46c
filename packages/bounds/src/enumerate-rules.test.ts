import { fromWeights, workLimit } from "@bicluster/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tablesWithRules } from "#test/arbitraries";
import { keepsRules, optimumUnder, plainCost } from "#test/oracle";
import { enumerate } from "./index.js";

test("enumeration agrees with brute force under any rules, and brackets it when stopped", () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(tablesWithRules(4, 4), fc.nat(100), ({ weights, rules }, percent) => {
      const instance = fromWeights(weights);
      const best = optimumUnder(weights, rules);
      const solution = enumerate(instance, { rules });
      verdicts.add(best < Infinity);
      expect(solution.cost).toBeCloseTo(best, 9);
      if (best > 1e-9) expect(solution.stoppedBy).toBe("proof");
      const stopped = enumerate(instance, {
        rules,
        stop: workLimit((percent / 100) * solution.work),
      });
      expect(stopped.lowerBound).toBeLessThanOrEqual(best + 1e-9);
      for (const { cost, partition } of [solution, stopped]) {
        if (cost === Infinity) continue;
        expect(keepsRules(weights.length, partition, rules)).toBe(true);
        expect(plainCost(weights, partition)).toBeCloseTo(cost, 9);
      }
    }),
    { numRuns: 250 },
  );
  expect(verdicts.size).toBe(2);
});
