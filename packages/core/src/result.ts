import { countEdits, type Edits } from "./cost.js";
import type { Dataset } from "./dataset.js";
import type { Instance } from "./instance.js";
import { atResolution, modularityOf } from "./modularity.js";
import { type Bicluster, type Partition, toBiclusters } from "./partition.js";
import type { Rules } from "./rules/rules.js";
import type { StopReason } from "./stop.js";
import { edgeCount } from "./totals.js";

export type Objective = "edits" | "efficacy" | "modularity";

/** How a result compares with those for shuffles of its data. */
export interface Significance {
  readonly shuffles: number;
  /** Of the objective's value over the shuffles. */
  readonly mean: number;
  readonly deviation: number;
  /** Positive where the data has more structure than chance. */
  readonly z: number;
  readonly p: number;
}

/** The answer as users store it: plain JSON, format 1. */
export interface Result {
  readonly formatVersion: 1;
  /** `optimal` only where the bound on the objective proves it. */
  readonly status: "optimal" | "feasible";
  readonly cost: number;
  readonly added: number;
  readonly removed: number;
  /** No partition costs less; 0 where nothing is known. */
  readonly lowerBound: number;
  /** (cost − lowerBound) / cost, and 0 at cost 0. */
  readonly gap: number;
  readonly instance: {
    readonly rows: number;
    readonly columns: number;
    readonly edges: number;
    readonly missing: number;
    readonly threshold: number | null;
  };
  readonly rowLabels: readonly string[];
  readonly columnLabels: readonly string[];
  readonly biclusters: readonly Bicluster[];
  /** (edges − removed) / (edges + added), and 1 for an instance with no edge. */
  readonly efficacy: number;
  /** No partition has a higher efficacy. Present when the objective is `efficacy`. */
  readonly efficacyBound?: number;
  /** Barber's Q, and its proven upper limit. Present when the objective is `modularity`. */
  readonly modularity?: number;
  readonly modularityBound?: number;
  readonly objective: Objective;
  /** Present where one was given, and under `modularity`. */
  readonly resolution?: number;
  /** By label. Bounds and `optimal` hold among the partitions that keep them. */
  readonly rules?: Rules<string>;
  readonly method: string;
  /** The method's own options, where any were given. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  /** The LP back end, where one was used. */
  readonly backend?: string;
  readonly seed: number;
  readonly stoppedBy: StopReason;
  /** Solving alone, without reading. */
  readonly seconds: number;
  readonly preset?: "expression" | "network" | "cells";
  /** Present where the biclusters are numbered from the largest, not by their first row. */
  readonly order?: "size";
  readonly significance?: Significance;
  /** What went wrong in a run that still gave this answer. */
  readonly warnings?: readonly string[];
}

/** The fields that a result has only where the run gives them. */
const RECORDED = ["resolution", "rules", "parameters", "backend", "warnings"] as const;

/** What a run found out. Giving `efficacyBound` or `modularityBound` chooses that objective. */
export interface Outcome
  extends Pick<Result, "lowerBound" | "efficacyBound" | "modularityBound">,
    Pick<Result, "method" | "seed" | "stoppedBy" | "seconds" | (typeof RECORDED)[number]> {
  readonly partition: Partition;
}

/** Every count and cost is recomputed here, on the data set's own instance. */
export function createResult(dataset: Dataset, outcome: Outcome): Result {
  const { instance, rowLabels, columnLabels, missing, threshold } = dataset;
  const { partition, method, seed, stoppedBy, seconds } = outcome;
  const { proven, cost, added, removed, ...score } = scoreOf(instance, outcome);
  const lowerBound = Math.min(outcome.lowerBound, cost);
  const edges = edgeCount(instance);
  const given = RECORDED.filter((field) => outcome[field] !== undefined);
  return {
    formatVersion: 1,
    status: proven ? "optimal" : "feasible",
    cost,
    added,
    removed,
    lowerBound,
    gap: cost === 0 ? 0 : (cost - lowerBound) / cost,
    instance: { rows: instance.rows, columns: instance.columns, edges, missing, threshold },
    rowLabels,
    columnLabels,
    biclusters: toBiclusters(instance, partition),
    ...score,
    method,
    seed,
    stoppedBy: proven ? "proof" : stoppedBy,
    seconds,
    ...Object.fromEntries(given.map((field) => [field, outcome[field]])),
  };
}

type Score = Edits &
  Pick<Result, "objective" | "efficacy" | "efficacyBound" | "modularity" | "modularityBound"> & {
    readonly proven: boolean;
  };

function scoreOf(instance: Instance, outcome: Outcome): Score {
  const { partition, lowerBound, efficacyBound, modularityBound, resolution } = outcome;
  const priced = modularityBound === undefined ? atResolution(instance, resolution) : instance;
  const edits = countEdits(priced, partition);
  const edges = edgeCount(instance);
  const efficacy = edges === 0 ? 1 : (edges - edits.removed) / (edges + edits.added);
  if (modularityBound !== undefined) {
    const modularity = modularityOf(instance, partition, resolution);
    return {
      ...edits,
      cost: edits.added + edits.removed,
      efficacy,
      modularity,
      modularityBound: Math.max(modularity, modularityBound),
      objective: "modularity",
      proven: modularityBound <= modularity,
    };
  }
  return efficacyBound === undefined
    ? { ...edits, efficacy, objective: "edits", proven: lowerBound >= edits.cost }
    : {
        ...edits,
        efficacy,
        efficacyBound,
        objective: "efficacy",
        proven: efficacyBound <= efficacy,
      };
}
