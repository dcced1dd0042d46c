import type { Instance, Partition, Random, RunOptions, Solution, Workers } from "@bicluster/core";
import type { CutFamily } from "@bicluster/cuts";
import type { Backend } from "@bicluster/lp";
import type { MethodParameters } from "./methods/parameters.js";

/** What `solve` hands to a method. */
export interface MethodOptions extends RunOptions {
  readonly random: Random;
  readonly workers: Workers;
  /** Loads the LP back end. Absent when the caller gave none. */
  readonly backend?: () => Promise<Backend>;
  /** A solution to begin from, where the caller has one. It may break the rules. */
  readonly start?: Partition;
  readonly parameters?: MethodParameters;
  readonly maxLevel?: number;
  readonly families?: readonly CutFamily[];
}

/** An algorithm that `solve` can run. Core's `Monitor` does its bookkeeping. */
export type Method = (instance: Instance, options: MethodOptions) => Solution | Promise<Solution>;

export interface StartedOptions extends MethodOptions {
  readonly start: Partition;
}

/** A method that takes a solution to start from. */
export type StartedMethod = (
  instance: Instance,
  options: StartedOptions,
) => Solution | Promise<Solution>;
