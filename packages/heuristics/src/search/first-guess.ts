import {
  allAlone,
  costOf,
  type Instance,
  type Meter,
  type Progress,
  type Random,
} from "@bicluster/core";
import { choosePlans } from "./plans.js";
import { shapeOf } from "./shape.js";

type Guess = Pick<Progress, "partition" | "cost">;

/** A brief annealing, often within two percent of the best cost. */
export function firstGuess(instance: Instance, meter: Meter, random: Random): Guess {
  const shape = shapeOf(instance);
  if (shape.edges > 0 && !meter.shouldStop()) {
    const [plan] = choosePlans(instance, shape);
    const annealer = plan.create(meter, random);
    try {
      const partition = annealer.anneal(undefined, plan.first);
      const cost = costOf(instance, partition);
      if (cost < shape.positive) return { partition, cost };
    } finally {
      annealer.release();
    }
  }
  const partition = allAlone(instance);
  return { partition, cost: costOf(instance, partition) };
}
