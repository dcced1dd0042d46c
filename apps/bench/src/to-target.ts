import type { Objective, Result } from "@bicluster/core";
import { inApps, type Measured, measure } from "./processes.js";
import type { Source } from "./reference.js";

export interface TargetTask {
  readonly source: Source;
  readonly method: string;
  readonly objective?: Objective;
  readonly seed: number;
  readonly timeLimit?: number;
  readonly backend?: string;
  readonly target: number;
  /** The first solve is cold. Later ones find the code compiled. */
  readonly repeats: number;
}

export interface TimedResult extends Result {
  /** The whole call to `solve`: also labelling, recounting and building the result. */
  readonly callSeconds: number;
}

/** Solves on one thread of a fresh process, and stops once its value reaches the target. */
export function solveToTarget(task: TargetTask): Measured<TimedResult[]> {
  return measure(inApps("bench/dist/probes/to-target.js"), [JSON.stringify(task)]);
}
