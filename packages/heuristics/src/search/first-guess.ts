import {
  allAlone,
  costOf,
  type Instance,
  type Meter,
  type Progress,
  type Random,
} from "@bicluster/core";
import { choosePlanners } from "./plans.js";
import { shapeOf } from "./shape.js";

/**
 * The first attempt of `search` and nothing else, often within two percent of the best. In a fresh
 * process, compiling the rest of the search would take longer than this does.
 */
export function firstGuess(
  instance: Instance,
  meter: Meter,
  random: Random,
): Pick<Progress, "partition" | "cost"> {
  const shape = shapeOf(instance);
  if (shape.edges > 0 && !meter.shouldStop()) {
    const plan = choosePlanners(instance, shape)[0](instance, shape);
    const annealer = plan.create(meter, random);
    try {
      const partition = annealer.anneal(undefined, plan.first);
      const cost = annealer.knownCost ?? costOf(instance, partition);
      if (cost < shape.positive) return { partition, cost };
    } finally {
      annealer.release();
    }
  }
  const partition = allAlone(instance);
  return { partition, cost: costOf(instance, partition) };
}
