import { biForce, edh, pivot } from "@bicluster/baselines";
import { checkEnumerable, enumerate } from "@bicluster/bounds";
import { type Formulation, k1, k2, p4 } from "@bicluster/formulations";
import { constructive, grasp, gvns, ils, vnd } from "@bicluster/heuristics";
import { autoPlan } from "../auto-plan.js";
import { byParts } from "../by-parts.js";
import { exactMethod, type Prover } from "../exact-method.js";
import type { Method } from "../method.js";
import { searchPlan } from "../search-plan.js";
import {
  cutAndBranch,
  integerModel,
  priceAndBranch,
  roundLp,
  thesisHeuristic,
} from "./adapters.js";
import type { ParameterName } from "./parameters.js";
import { afterReduction } from "./reduce.js";

export const methodNames = [
  "auto",
  "search",
  "constructive",
  "grasp",
  "ils",
  "gvns",
  "enumerate",
  "branch-and-price",
  "branch-and-cut",
  "p4",
  "k1",
  "k2",
  "pivot",
  "lp-rounding",
  "edh",
  "bi-force",
  "vnd",
] as const;

export type MethodName = (typeof methodNames)[number];

/** What help texts, forms and benchmarks need to know of a method. */
export interface MethodInfo {
  readonly kind: "auto" | "heuristic" | "exact" | "baseline";
  readonly summary: string;
  /** The instances that it is good for. */
  readonly reach: string;
  readonly needsBackend: boolean;
  readonly keepsRules: boolean;
  readonly parameters: readonly ParameterName[];
}

export interface MethodEntry extends MethodInfo {
  /** Whether it starts from `search`, so that more help from that falsifies no comparison. */
  readonly searches: boolean;
  readonly run: Method;
}

const ANY_SIZE = "any size";

function general(kind: MethodInfo["kind"], summary: string, run: Method): MethodEntry {
  const traits = { needsBackend: false, keepsRules: true, searches: true };
  return { kind, summary, reach: ANY_SIZE, ...traits, parameters: [], run };
}

function published(
  kind: MethodInfo["kind"],
  summary: string,
  run: Method,
  own: ParameterName[] = [],
): MethodEntry {
  const traits = { keepsRules: false, searches: false };
  return {
    ...general(kind, summary, afterReduction(run)),
    ...traits,
    parameters: ["reduction", ...own],
  };
}

function thesis(
  summary: string,
  run: Parameters<typeof thesisHeuristic>[0],
  own?: ParameterName[],
): MethodEntry {
  return published("heuristic", summary, thesisHeuristic(run), own);
}

function exact(
  summary: string,
  reach: string,
  prover: Prover,
  own: ParameterName[] = [],
): MethodEntry {
  const entry = general("exact", summary, afterReduction(exactMethod(prover)));
  return { ...entry, reach, needsBackend: true, parameters: ["reduction", ...own] };
}

function model(summary: string, formulation: Formulation, own?: ParameterName[]): MethodEntry {
  return exact(summary, "about 7 × 12", integerModel(formulation), own);
}

export const methodEntries: Readonly<Record<MethodName, MethodEntry>> = {
  auto: general("auto", "search, then prove the optimum or bound the gap", byParts(autoPlan)),
  search: general(
    "heuristic",
    "the strongest heuristic, with no time spent on bounds",
    byParts(searchPlan),
  ),
  constructive: thesis("the thesis' greedy construction", constructive),
  vnd: thesis("the thesis' descent through its three moves", vnd, ["moves"]),
  grasp: thesis("random constructions, each with a descent", grasp, [
    "moves",
    "alpha",
    "iterations",
  ]),
  ils: thesis("iterated local search", ils, ["moves", "iterations", "patience", "shakeSteps"]),
  gvns: thesis("variable neighbourhood search", gvns, ["moves", "iterations", "shakeSteps"]),
  enumerate: {
    ...exact(
      "tries the partitions of the smaller side",
      "a smaller side of about 13, and 24 at most",
      {
        check: (instance) => checkEnumerable(instance),
        prove: enumerate,
      },
    ),
    needsBackend: false,
  },
  "branch-and-price": exact(
    "the strongest exact method",
    "dense data of about 40 × 40; networks of a few thousand vertices",
    priceAndBranch,
    ["pricers", "columnsPerRound", "branching", "master"],
  ),
  "branch-and-cut": {
    ...exact("cutting planes on the model p4", "about 12 × 20", cutAndBranch, [
      "maxLevel",
      "families",
      "separation",
    ]),
    keepsRules: false,
  },
  p4: model("the integer model with a variable for each pair", p4),
  k1: model("the thesis' first assignment model", k1, ["symmetry"]),
  k2: model("the thesis' second assignment model", k2, ["symmetry"]),
  pivot: published("baseline", "PivotBiCluster of Ailon and others", pivot),
  "lp-rounding": {
    ...published("baseline", "Amit's rounding of the linear relaxation", roundLp),
    reach: "20,000 pairs at most",
    needsBackend: true,
  },
  edh: {
    ...published("baseline", "BiCluE's edge deletion heuristic", edh),
    reach: "100,000 edges at most",
  },
  "bi-force": {
    ...published("baseline", "Bi-Force's force-directed layout", biForce),
    reach: "50 million pairs in a connected part",
  },
};

/** Every built-in method, by name. */
export const methodTable: Readonly<Record<MethodName, MethodInfo>> = methodEntries;
