import { EditMatrix, fromWeights } from "@bicluster/core";
import { loadHighs } from "@bicluster/lp-highs";
import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { tablesWithLabels } from "#test/arbitraries";
import { toSvg } from "../report/chart.js";
import { experiments } from "./command.js";
import { allRandomCases, plantedCases } from "./instances.js";
import { PlainEvaluator } from "./plain-evaluator.js";
import { type Profile, profiles } from "./profile.js";

afterEach(() => vi.restoreAllMocks());

it("prices moves alike with and without the edit matrix", () => {
  const moves = fc.array(fc.tuple(fc.nat(99), fc.nat(99)));
  const property = fc.property(tablesWithLabels(), moves, ({ weights, labels }, relocations) => {
    const [plain, matrix] = [PlainEvaluator, EditMatrix].map((Evaluator) => {
      const evaluator = new Evaluator(fromWeights(weights), labels);
      for (const [v, block] of relocations)
        evaluator.move(v % labels.length, block % labels.length);
      const nearby = new Int32Array(labels.length).fill(-1);
      evaluator.nearby(0, nearby);
      return [
        evaluator.cost,
        ...nearby.sort(),
        ...[...labels.keys()].map((v) => evaluator.affinity(v, 0)),
      ];
    });
    expect(plain).toEqual(matrix.map((value) => expect.closeTo(value, 9)));
  });
  fc.assert(property);
});

it("has the thesis' 80 random instances in the full profile, and three planted ones a graph", () => {
  expect(allRandomCases(profiles.full)).toHaveLength(80);
  expect(plantedCases({ ...profiles.full, planted: [[5, 7]] })).toHaveLength(9);
});

const shapes = [[4, 5]] as const;
const tiny: Profile = {
  ...profiles.quick,
  seeds: 1,
  separationSeconds: 0.5,
  density: [shapes[0], shapes[0]],
  densitySamples: 1,
  reductions: shapes,
  models: shapes,
  separation: [[shapes[0], 3]],
  cutLevels: shapes,
  weave: shapes,
  exactMethods: shapes,
  graspToOptimum: shapes,
  dense: shapes,
  sparse: shapes,
  planted: shapes,
};
const backend = await loadHighs();

it.each(experiments.filter(({ name }) => name !== "geo"))("runs $name", async ({ run }) => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const chart = await run({ profile: tiny, backend, geoFiles: [] });
  const rows = log.mock.calls.flat().filter((line) => line.startsWith("| 4×5"));
  expect(rows.length).toBeGreaterThan(1);
  expect(`${rows}${chart ? toSvg(chart) : ""}`).not.toMatch(/NaN|undefined|–/);
});
