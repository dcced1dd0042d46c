import type { Instance, Monitor, StopCriterion } from "@bicluster/core";
import type { StartedOptions } from "../method.js";

/** What a step's rounds are given. */
export interface Stage extends StartedOptions {
  /** Shared by all steps: it holds the best solution and bound, and counts the work. */
  readonly monitor: Monitor;
  /** The work that the next round may take at most. */
  allowance(): number;
  /** Ends a round that could go on for ever, where the step's turn does. */
  restOfTurn(): StopCriterion;
}

/** One way to close the gap, which can be left after any round and taken up again. */
export interface Step {
  /** About the work after which it has shown what it can do. */
  readonly trial: number;
  /** The work of its first turn, where that should go beyond the trial. */
  readonly warmUp?: number;
  /** The share of the gap that doubling its time is expected to close when it shows no progress. */
  readonly hope: number;
  /** While the gap is very wide, the step has half of the time until it has done this much work. */
  readonly owed?: number;
  /** Whether each round is longer than the last, and worth little if it is cut off. */
  readonly growing?: boolean;
  /** Yields the step's own lower bound, or nothing if it only looks for solutions. */
  rounds(
    instance: Instance,
    stage: Stage,
  ): AsyncGenerator<number | undefined, void> | Generator<number, void>;
}
