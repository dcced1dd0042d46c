import type { Partition } from "@bicluster/core";

export interface Attempt {
  readonly partition: Partition;
  /** A fresh start shows what a tactic can do alone; one from the best solution does not. */
  readonly from: "scratch" | "best";
}

/** One way to spend work on finding a better solution. */
export interface Tactic {
  attempt(work: number): Attempt;
  release(): void;
}
