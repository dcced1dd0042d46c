import { brokenRule, costOf, normalise, type Partition } from "@bicluster/core";
import type { Context } from "./context.js";
import { recombine } from "./recombine.js";

/** Crosses `partition` with the best solution, and returns what it costs by itself. */
export function adopt({ instance, shape, rules, monitor }: Context, partition: Partition): number {
  if (brokenRule(instance, partition, rules)) return Infinity;
  const isFirst = monitor.cost === shape.positive || monitor.cost === Infinity;
  if (isFirst && monitor.offer(partition)) return monitor.cost;
  const { child, otherProfit, gain } = recombine(instance, monitor.partition, partition);
  // A child is made of its parents' biclusters, so it can break no rule but that on their number.
  if (rules?.maxBiclusters && brokenRule(instance, child, rules)) monitor.offer(partition);
  else if (gain > 0) monitor.offer(child);
  // An equally good child replaces the best too, so that the search drifts across plateaus.
  else if (costOf(instance, child) === monitor.cost) monitor.partition = normalise(instance, child);
  return shape.positive - otherProfit;
}
