import type { Instance, Monitor, Random, Rules } from "@bicluster/core";
import { findClash, rulesInForce } from "@bicluster/core/internal";
import { type Problem, problemOf } from "./problem.js";

/** What a tactic works on and with. */
export interface Context extends Problem {
  readonly rules: Rules | undefined;
  readonly monitor: Monitor;
  readonly random: Random;
  /** What the best solution earns, which sets the scale of temperatures. */
  profit(): number;
}

/** Undefined where the rules plainly allow no bicluster or no partition, so that nothing is to do. */
export function contextOf(
  instance: Instance,
  given: Rules | undefined,
  monitor: Monitor,
  random: Random,
): Context | undefined {
  const rules = rulesInForce(given);
  if (rules && findClash(instance, rules)) return undefined;
  const problem = problemOf(instance, rules?.maxBiclusters);
  const profit = (): number => problem.shape.positive - monitor.cost;
  return { ...problem, rules, monitor, random, profit };
}
