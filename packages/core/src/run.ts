import type { Partition } from "./partition.js";
import type { Random } from "./random.js";
import type { Rules } from "./rules/rules.js";
import type { RunState, StopCriterion, StopReason } from "./stop.js";

/** Sent whenever the cost falls or the bound rises. */
export interface Progress extends RunState {
  /** The best solution so far. It is never changed afterwards, so it may be kept. */
  readonly partition: Partition;
}

/** What every method accepts. */
export interface RunOptions {
  /** Default: `createRandom(1)`. */
  readonly random?: Random;
  readonly stop?: StopCriterion;
  readonly onProgress?: (progress: Progress) => void;
  /**
   * Under rules, a `cost` of `Infinity` means that no partition which keeps them has been found,
   * and a `lowerBound` of `Infinity` that there is none.
   */
  readonly rules?: Rules;
}

/** What every method returns. `lowerBound` equals `cost` exactly when the optimum is proven. */
export interface Solution extends Progress {
  readonly stoppedBy: StopReason;
  /** The search is complete, but rounding error is too large for a proof. More work is no use. */
  readonly exhausted?: boolean;
}
