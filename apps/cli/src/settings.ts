import type { Objective } from "@bicluster/core";
import { bellows, type CutFamily, grid, ladder, square, weave } from "@bicluster/cuts";
import type { MethodName } from "@bicluster/solver";

export const cutFamilies: readonly CutFamily[] = [square, ladder, bellows, grid, weave];

/** What all runs of a batch have in common. */
export interface Tuning {
  readonly objective: Objective;
  readonly backend: "highs" | "glpk";
  readonly timeLimit?: number;
  readonly maxLevel?: number;
  readonly families?: readonly string[];
}

/** How to solve, as plain data that can be sent to a thread. */
export interface Settings extends Tuning {
  readonly method: MethodName;
  readonly seed: number;
  readonly threads: number;
}
