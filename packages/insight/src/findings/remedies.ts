import type { Dataset, Result } from "@bicluster/core";
import { kindOf } from "@bicluster/weights";
import type { Cause, Remedy } from "./types.js";

/** Enough to split a side, and few enough to read. */
const A_FEW_GROUPS = 4;

/** The preset that suits the data if it was not used, and else a coarser or a finer answer. */
export function remediesFor(dataset: Dataset, result: Result, causes: readonly Cause[]): Remedy[] {
  const { preset, objective, resolution = 1, rules } = result;
  const isMeasured = dataset.table ? kindOf(dataset.table).kind === "measurements" : false;
  if (isMeasured && preset !== "expression") {
    const purpose = "group the columns by which rows are high in them, each against its own mean";
    return [{ options: { preset: "expression" }, purpose }];
  }
  if (!isMeasured && objective === "edits") {
    const purpose = "find groups with more edges than chance gives, however sparse they are";
    return [{ options: { preset: "network" }, purpose }];
  }
  const isTooCoarse = causes.some(({ kind }) => kind === "whole-side");
  if (objective === "efficacy") {
    return preset === "cells" || isTooCoarse
      ? [{ options: { preset: "network" }, purpose: "find looser groups, by modularity" }]
      : [{ options: { preset: "cells" }, purpose: "place everything, in cells of at least 2 × 2" }];
  }
  if (!isTooCoarse) {
    return [{ options: { resolution: resolution / 2 }, purpose: "get fewer and larger groups" }];
  }
  const purpose = "get more and smaller groups";
  if (preset === undefined) return [{ options: { resolution: 2 * resolution }, purpose }];
  const maxBiclusters = Math.max(
    A_FEW_GROUPS,
    2 * (rules?.maxBiclusters ?? result.biclusters.length),
  );
  return [{ options: { maxBiclusters }, purpose }];
}
