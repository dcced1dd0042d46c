import { biForce, edh, lpRounding, pivot } from "@bicluster/baselines";
import { enumerate, groupBound, semidefiniteBound } from "@bicluster/bounds";
import { branchAndPrice, lagrangianBound } from "@bicluster/column-generation";
import * as core from "@bicluster/core";
import { branchAndCut, rootBound } from "@bicluster/cuts";
import { p4, solveModel, toLpText } from "@bicluster/formulations";
import { constructive, grasp, gvns, ils, parallelSearch, search, vnd } from "@bicluster/heuristics";
import { loadHighs } from "@bicluster/lp-highs";
import {
  mergeTwins,
  removeBicliques,
  simplify,
  splitComponents,
  trimTwins,
} from "@bicluster/reductions";
import { describe, expect, test } from "vitest";
import { solve } from "./index.js";

const needs = { backend: await loadHighs(), formulation: p4, workers: core.singleThread };
const instance = core.fromMatrix([
  [1, 1, 0],
  [0, 1, 1],
]);
const partition = Int32Array.of(0, 0, 0, 0, 0);
const refuses = (call) => expect((async () => call())()).rejects.toThrow(core.InputError);

const badInstances = [
  undefined,
  [[1, 0]],
  { ...instance, rows: 3 },
  { ...instance, weight: instance.weight.with(0, Number.NaN) },
  { ...instance, neighbour: instance.neighbour.with(0, 9) },
  { ...instance, neighbour: instance.neighbour.with(1, 4) },
  { ...instance, absentCost: -1 },
];
const badPartitions = [
  Int32Array.of(0, 0),
  new Int32Array(6),
  partition.with(1, 5),
  partition.with(1, -2),
  "0",
];
const badOptions = [
  ...badPartitions.map((start) => ({ start })),
  { stop: 5 },
  { onProgress: true },
  { rules: { minRows: 0 } },
];

const methods = {
  ...{ solve, search, parallelSearch, constructive, vnd, grasp, ils, gvns },
  ...{ enumerate, groupBound, semidefiniteBound, lagrangianBound, branchAndPrice },
  ...{ branchAndCut, rootBound, solveModel, pivot, lpRounding, edh, biForce },
};

describe.each(Object.entries(methods))("%s", (_, method) => {
  test("refuses what is no instance", async () => {
    for (const bad of badInstances) await refuses(() => method(bad, needs));
  });

  test("refuses a bad start or option", async () => {
    for (const bad of badOptions) await refuses(() => method(instance, { ...needs, ...bad }));
  });
});

test.each(Object.entries({ branchAndPrice, branchAndCut, rootBound, solveModel, lpRounding }))(
  "%s refuses a back end that is not loaded",
  (_, method) => refuses(() => method(instance, { ...needs, backend: loadHighs })),
);

const { costOf, countEdits, toBiclusters, modularityOf, normalise } = core;

test.each(Object.entries({ costOf, countEdits, toBiclusters, modularityOf, normalise }))(
  "%s checks its partition",
  async (_, use) => {
    for (const bad of badPartitions) await refuses(() => use(instance, bad));
  },
);

test.each(Object.entries({ mergeTwins, removeBicliques, simplify, splitComponents, trimTwins }))(
  "%s checks its instance, and what it lifts",
  async (_, reduce) => {
    for (const bad of badInstances) await refuses(() => reduce(bad));
    const reduced = reduce(instance);
    const tooLong = new Int32Array(9);
    await refuses(() => reduced.lift(reduced.parts ? [tooLong] : tooLong));
  },
);

test("other entries check theirs", async () => {
  await refuses(() => toLpText(instance, "p4"));
  await refuses(() => core.timeLimit(Number.NaN));
  await refuses(() => core.workLimit(undefined));
  await refuses(() => core.fromMatrix(undefined));
  await refuses(() => core.fromMatrix([1, 0]));
  await refuses(() => core.fromWeights([[1, Number.NaN]]));
  await refuses(() => core.fromEdges(2, 2, undefined));
  await refuses(() => core.toPartition(instance, [{ rows: [0] }]));
  await refuses(() => solve({ ...core.toDataset(instance), rowLabels: [] }));
});
