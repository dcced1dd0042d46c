import {
  InputError,
  type Instance,
  Meter,
  Monitor,
  type Progress,
  type Random,
  type Rules,
} from "@bicluster/core";
import { guarded, shown } from "@bicluster/core/internal";
import { chooseTactics, likeliestTactic } from "./choose-tactics.js";
import { contextOf } from "./context.js";

/**
 * The first, brief attempt of `search`, often within two percent of the best cost. The cost is
 * `Infinity` if it finds no partition that keeps the rules.
 */
export function firstGuess(
  instance: Instance,
  meter: Meter,
  random: Random,
  rules?: Rules,
): Pick<Progress, "partition" | "cost"> {
  if (!(meter instanceof Meter))
    throw new InputError(`meter is ${shown(meter)}. Give new Meter(stop).`);
  const { partition, cost } = guarded(
    instance,
    { random, rules, stop: meter.nested() },
    (modest, options) => {
      const monitor = new Monitor(modest, options);
      const context = monitor.shouldStop() ? undefined : contextOf(modest, rules, monitor, random);
      if (context) {
        const tactic = context.rules ? chooseTactics(context)[0] : likeliestTactic(context);
        try {
          monitor.offer(tactic.attempt(0).partition);
        } finally {
          tactic.release();
        }
      }
      return monitor.finish();
    },
  );
  return { partition, cost };
}
