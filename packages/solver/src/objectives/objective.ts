import type { Instance, Progress, Solution } from "@bicluster/core";
import type { Method, MethodOptions } from "../method.js";

/** Progress in an objective's own terms. Where it has a bound of its own, `lowerBound` is 0. */
export interface Standing extends Progress {
  readonly efficacy?: number;
  readonly efficacyBound?: number;
  readonly modularity?: number;
  readonly modularityBound?: number;
}

export interface ObjectiveOptions extends Omit<MethodOptions, "onProgress"> {
  readonly onProgress?: (standing: Standing) => void;
  readonly resolution?: number;
  /** A quick heuristic that may run before the method gets its turn. */
  readonly warmUp?: Method;
}

/**
 * Turns the instance into the weighted ones that `method` solves, and their costs and bounds into
 * its own value and bound. A cost of `Infinity` still means that nothing keeps the rules.
 */
export type Optimise = (
  instance: Instance,
  method: Method,
  options: ObjectiveOptions,
) => Promise<Solution & Standing>;
