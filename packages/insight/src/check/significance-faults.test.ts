import type { Objective, Result, Significance } from "@bicluster/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { significanceOf } from "../shuffle/significance.js";
import { significanceFaults } from "./significance-faults.js";

const resultOf = (objective: Objective, value: number) =>
  ({ objective, cost: value, efficacy: value, modularity: value }) as Result;

test("the figures of any true shuffles pass", () => {
  const measure = fc
    .tuple(fc.integer({ min: 0, max: 4 }), fc.constantFrom(0, 0, 0, 1e-12, 2e-9, 1e-6))
    .map(([tenths, error]) => (tenths / 10) * (1 + error));
  const objective = fc.constantFrom<Objective>("edits", "efficacy", "modularity");
  fc.assert(
    fc.property(objective, measure, fc.array(measure, { minLength: 1 }), (kind, own, measures) => {
      const result = resultOf(kind, own);
      const significance = significanceOf(result, measures);
      expect(significanceFaults({ ...result, significance })).toEqual([]);
    }),
    { numRuns: 3000 },
  );
});

// A cost of 4 against shuffles of 8, 10 and 12.
const honest: Significance = { shuffles: 3, mean: 10, deviation: 2, z: 3, p: 0.25 };

test("known shuffles give known figures, also where they all agree", () => {
  expect(significanceOf(resultOf("edits", 4), [12, 8, 10])).toEqual(honest);
  expect(significanceOf(resultOf("edits", 4), [10, 10, 10]).z).toBe(2);
});

test.each<[Partial<Significance>, string]>([
  [{ shuffles: 0 }, "shuffles is 0"],
  [{ deviation: -2, z: -3 }, "deviation is -2"],
  [{ z: 5 }, "z is 5, but the mean and the deviation give 3"],
  [{ mean: 20 }, "give 8"],
  [{ p: 0.01 }, "p is 0.01, but it must be one of 1 to 4 over 4"],
  [{ p: 0.3 }, "p is 0.3"],
  [{ p: 0.75 }, "no 3 values"],
  [{ mean: 2, z: -1 }, "no 3 values"],
])("%j is caught", (change, fault) => {
  const significance = { ...honest, ...change };
  expect(significanceFaults({ ...resultOf("edits", 4), significance }).join()).toContain(fault);
});
