import { type Instance, type Monitor, narrowAndWide, type Solution } from "@bicluster/core";
import { type GroupBoundOptions, type RoundOptions, runRounds } from "../bound-options.js";
import { groupInstances } from "../group-instance.js";
import { sampleGroups } from "../groupings.js";
import { workPerLine } from "./certificate.js";
import { descend, ENOUGH_ROUNDS } from "./descent.js";
import { semidefiniteTask } from "./semidefinite-task.js";

/** Enumeration does better on smaller groups. */
const LEAST_GROUP = 16;
/** Groups of this size say whether the bound suits the data. */
const TRIAL_GROUP = 48;
const TRIALS_TO_WARM_UP = 14;
const TRIALS_TO_WARM_UP_IN_GROUPS = 10;
const LEAST_TRIALS_TO_WARM_UP = 7;
const LONGEST_WARM_UP = 8e8;
/** A group's tables take 16 bytes a cell. */
const MOST_CELLS = 4e6;
const WORK_PER_SECOND = 5e8;

/**
 * A lower bound from a semidefinite relaxation, for noisy data that is too large to prove. Where
 * the whole instance would not fit the budget, the smaller side is split into groups that do; where
 * none does, the bound is 0. Without a time or work limit it takes up to about two seconds.
 */
export function semidefiniteBound(
  instance: Instance,
  options: GroupBoundOptions = {},
): Promise<Solution> {
  return runRounds(instance, options, semidefiniteRounds);
}

/** @internal On the largest groups that each allowance fits, and once the whole fits, on that. */
export async function* semidefiniteRounds(
  instance: Instance,
  monitor: Monitor,
  { workers, random, allowance }: RoundOptions,
): AsyncGenerator<number, void> {
  const [side] = narrowAndWide(instance);
  for (let tried = Infinity; ; ) {
    const work = allowance();
    const count = fewestGroups(instance, work, monitor.secondsLeft, workers.threads);
    if (count === undefined || count > tried) return;
    tried = count;
    const limit = Math.ceil(side.count / count);
    const groups = sampleGroups({ instance, side, partition: monitor.partition, random }, limit);
    const blocksOf = (group: Int32Array): Int32Array => group.map((v) => monitor.partition[v]);
    const estimate = monitor.cost / groups.length;
    if (groups.length === 1) {
      yield* descend(groupInstances(instance)(groups[0]), blocksOf(groups[0]), estimate, monitor);
      return;
    }
    const jobs = groups.map((group) => ({
      input: { instance, group, blocks: blocksOf(group), estimate, enough: Infinity },
      work: work / groups.length,
      seconds: monitor.secondsLeft / Math.ceil(groups.length / workers.threads),
    }));
    const bounds = await workers.map(semidefiniteTask, jobs, monitor);
    yield bounds.reduce((sum, bound) => sum + bound, 0);
  }
}

/** @internal The least allowance with which `semidefiniteRounds` shows what it can do. */
export function semidefiniteTrial(instance: Instance): number {
  const narrow = Math.min(instance.rows, instance.columns);
  const count = narrow > 4 * TRIAL_GROUP ? Math.ceil(narrow / TRIAL_GROUP) : 1;
  return count * workOfGroup(instance, count);
}

/**
 * @internal The work after which `semidefiniteRounds` can be judged. Its early rounds swing, so
 * where that is cheap, this lasts until the inequalities have taken hold on the whole instance.
 */
export function semidefiniteWarmUp(instance: Instance): number {
  const whole = workOfGroup(instance, 1);
  const isCheap = whole * LEAST_TRIALS_TO_WARM_UP <= LONGEST_WARM_UP;
  const work = isCheap
    ? TRIALS_TO_WARM_UP * whole
    : TRIALS_TO_WARM_UP_IN_GROUPS * semidefiniteTrial(instance);
  return Math.min(LONGEST_WARM_UP, work);
}

function workOfGroup(instance: Instance, count: number): number {
  const [narrow, wide] = narrowAndWide(instance);
  const size = Math.ceil(narrow.count / count);
  return Math.ceil(ENOUGH_ROUNDS * (size + wide.count) * workPerLine(size));
}

function fewestGroups(
  instance: Instance,
  work: number,
  seconds: number,
  threads: number,
): number | undefined {
  const [narrow, wide] = narrowAndWide(instance);
  for (let count = 1; count === 1 || narrow.count / count >= LEAST_GROUP; count++) {
    const size = Math.ceil(narrow.count / count);
    const each = workOfGroup(instance, count);
    const inTime = (each / WORK_PER_SECOND) * Math.ceil(count / threads) <= seconds;
    if (size * (size + wide.count) <= MOST_CELLS && each * count <= work && inTime) return count;
  }
  return undefined;
}
