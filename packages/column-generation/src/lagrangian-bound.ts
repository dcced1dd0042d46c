import {
  type Instance,
  Monitor,
  type Partition,
  type RunOptions,
  type Solution,
  sides,
  type Workers,
} from "@bicluster/core";
import { guarded } from "@bicluster/core/internal";
import { DualDescent, pathsThrough } from "./sparse/dual-descent.js";
import { anchorsTask, raiseDuals } from "./sparse/raise-duals.js";

export interface LagrangianBoundOptions extends RunOptions {
  /** A good solution, from which the first duals are taken. */
  readonly start: Partition;
}

/**
 * Column generation with no LP solver, for networks too large to prove. Any duals give a bound
 * once each vertex's surroundings have been priced, so every round yields one. It ends when
 * the bound has settled, or by `stop`.
 */
export function lagrangianBound(instance: Instance, options: LagrangianBoundOptions): Solution {
  return guarded(instance, options, (instance, options) => {
    const monitor = new Monitor(instance, options);
    monitor.offer(options.start);
    if (monitor.shouldStop()) return monitor.finish();
    const descent = new DualDescent(instance, monitor.partition, monitor);
    while (!descent.settled && !monitor.shouldStop()) {
      const raisings = descent.beginRound(Infinity).map(({ input }) => raiseDuals(input, monitor));
      monitor.raiseBound(descent.endRound(raisings));
    }
    return monitor.finish();
  });
}

/** Jobs are uneven, and a round that is cut short is worth little. */
const ROOM = 2;
const TRIAL_WORK_PER_PAIR = 300;
const TRIAL_WORK_PER_PATH = 20;

/** @internal About the work of the first rounds. */
export function lagrangianTrial(instance: Instance): number {
  const paths = Math.min(...sides(instance).map((side) => pathsThrough(instance, side)));
  return TRIAL_WORK_PER_PAIR * instance.neighbour.length + TRIAL_WORK_PER_PATH * paths;
}

/** @internal The same on all threads, a round at a time. Yields each round's bound. */
export async function* lagrangianRounds(
  instance: Instance,
  monitor: Monitor,
  { workers, allowance }: { readonly workers: Workers; allowance(): number },
): AsyncGenerator<number, void> {
  const descent = new DualDescent(instance, monitor.partition, monitor);
  while (!descent.settled) {
    yield descent.endRound(
      await workers.map(anchorsTask, descent.beginRound(ROOM * allowance()), monitor),
    );
  }
}
