import { fromWeights, workLimit } from "@bicluster/core";
import { loadHighs } from "@bicluster/lp-highs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { weightTables } from "#test/arbitraries";
import { partitionsOf } from "#test/oracle";
import { solve } from "../index.js";

const backend = await loadHighs();

/** Over every partition of all the vertices. */
function bestEfficacy(weights) {
  const edges = weights.flat().filter((weight) => weight > 0).length;
  let best = edges === 0 ? 1 : 0;
  for (const labels of partitionsOf(weights.length + weights[0].length)) {
    const inside = weights.flatMap((line, row) =>
      line.filter((_, column) => labels[row] === labels[weights.length + column]),
    );
    const count = (sign) => inside.filter((weight) => Math.sign(weight) === sign).length;
    if (edges > 0) best = Math.max(best, count(1) / (edges + count(-1)));
  }
  return best;
}

const tables = weightTables(4, 4, ["unit", "zeros", "integer"]);

test.each(["auto", "enumerate", "branch-and-price", "branch-and-cut", "k2"])(
  "%s proves the best efficacy",
  (method) =>
    fc.assert(
      fc.asyncProperty(tables, async (weights) => {
        const result = await solve(fromWeights(weights), {
          method,
          backend,
          objective: "efficacy",
        });
        const best = bestEfficacy(weights);
        expect(result).toMatchObject({
          status: "optimal",
          objective: "efficacy",
          efficacy: best,
          efficacyBound: best,
        });
      }),
      { numRuns: 20 },
    ),
);

test.each(["auto", "ils", "pivot"])(
  "%s never bounds the efficacy too low, wherever it stops",
  (method) =>
    fc.assert(
      fc.asyncProperty(tables, fc.nat(100_000), async (weights, work) => {
        const result = await solve(fromWeights(weights), {
          method,
          objective: "efficacy",
          stop: workLimit(work),
        });
        const best = bestEfficacy(weights);
        expect(result.efficacyBound).toBeGreaterThanOrEqual(best);
        if (result.status === "optimal") expect(result.efficacy).toBe(best);
      }),
      { numRuns: 40 },
    ),
);
