import {
  anyOf,
  createRandom,
  type Instance,
  isLimited,
  Monitor,
  type Partition,
  type Random,
  type RunOptions,
  type Solution,
  singleThread,
  type Workers,
  workLimit,
} from "@bicluster/core";
import { guarded } from "@bicluster/core/internal";

export interface GroupBoundOptions extends RunOptions {
  /** A good solution guides the grouping, and lets a group's work end sooner. */
  readonly start?: Partition;
  readonly workers?: Workers;
}

/** @internal */
export interface RoundOptions {
  readonly workers: Workers;
  readonly random: Random;
  /** The work that the next round may take. */
  allowance(): number;
}

/**
 * @internal A bound that can be left and taken up again. It yields a lower bound after each round,
 * charges `monitor`, and reads the best solution there. It ignores rules, as it holds under any.
 */
export type Rounds = (
  instance: Instance,
  monitor: Monitor,
  options: RoundOptions,
) => AsyncGenerator<number, void> | Generator<number, void>;

const DEFAULT_WORK = 1e9;

/** A bound could be improved for ever, so a run without a time or work limit gets one. */
export async function runRounds(
  instance: Instance,
  options: GroupBoundOptions,
  rounds: Rounds,
): Promise<Solution> {
  return guarded(instance, options, async (instance, options) => {
    const { stop, start, workers = singleThread, random = createRandom() } = options;
    const monitor = new Monitor(instance, {
      ...options,
      stop: isLimited(stop) ? stop : anyOf(stop, workLimit(DEFAULT_WORK)),
    });
    if (start) monitor.offer(start);
    if (monitor.shouldStop()) return monitor.finish();
    const allowance = (): number => monitor.workLeft;
    for await (const bound of rounds(instance, monitor, { workers, random, allowance })) {
      monitor.raiseBound(bound);
      if (monitor.shouldStop()) break;
    }
    return monitor.finish();
  });
}
