import type { Dataset, Result } from "@bicluster/core";
import { kindOf } from "@bicluster/weights";
import { wasCutShort } from "./causes.js";
import type { Cause, Remedy } from "./types.js";

/** Enough to split a side, and few enough to read. */
const A_FEW_GROUPS = 4;

/** The preset that suits the data if it was not used, and else a coarser or a finer answer. */
export function remediesFor(dataset: Dataset, result: Result, causes: readonly Cause[]): Remedy[] {
  const { preset, objective } = result;
  const isMeasured = dataset.table ? kindOf(dataset.table).kind === "measurements" : false;
  if (isMeasured && preset !== "expression") {
    const purpose = "group the columns by which rows are high in them, each against its own mean";
    return [{ options: { preset: "expression" }, purpose }];
  }
  if (!isMeasured && objective === "edits") {
    const purpose = "find groups with more edges than chance gives, however sparse they are";
    return [{ options: { preset: "network" }, purpose }];
  }
  if (result.biclusters.length === 0 && !hasRaisedThreshold(result)) {
    // No price of adding makes up for having no edge, or no time.
    if (result.instance.edges === 0 || wasCutShort(result)) return [];
  }
  const isTooCoarse = causes.some(({ kind }) => kind === "whole-side");
  if (objective !== "efficacy") return [isTooCoarse ? finer(result) : coarser(result)];
  return preset === "cells" || isTooCoarse
    ? [{ options: { preset: "network" }, purpose: "find looser groups, by modularity" }]
    : [{ options: { preset: "cells" }, purpose: "place everything, in cells of at least 2 × 2" }];
}

function finer({ preset, resolution = 1, rules, biclusters }: Result): Remedy {
  const purpose = "get more and smaller groups";
  if (preset === undefined) return { options: { resolution: 2 * resolution }, purpose };
  const asked = rules?.maxBiclusters ?? biclusters.length;
  return { options: { maxBiclusters: Math.max(A_FEW_GROUPS, 2 * asked) }, purpose };
}

function coarser(result: Result): Remedy {
  const { preset, resolution = 1, rules } = result;
  const purpose = "get fewer and larger groups";
  const asked = rules?.maxBiclusters ?? 0;
  if (preset && asked > A_FEW_GROUPS) {
    return { options: { maxBiclusters: Math.ceil(asked / 2) }, purpose };
  }
  return {
    options: hasRaisedThreshold(result) ? { preset } : { resolution: resolution / 2 },
    purpose,
  };
}

function hasRaisedThreshold({ preset, instance }: Result): boolean {
  return preset === "expression" && Number(instance.threshold) > 0;
}
