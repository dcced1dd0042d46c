import {
  createRandom,
  type Instance,
  type Meter,
  narrowAndWide,
  type Solution,
  singleThread,
} from "@bicluster/core";
import { type GroupBoundOptions, startBounding } from "../bound-options.js";
import { sampleGroups } from "../groupings.js";
import { workPerLine } from "./certificate.js";
import { semidefiniteTask } from "./semidefinite-task.js";

const WORK_PER_SECOND = 5e8;
/** So many rounds come within a few percent of the relaxation's value. */
const ENOUGH_ROUNDS = 24;
/** Enumeration does better on smaller groups. */
const LEAST_GROUP = 16;
/** A group's tables take 16 bytes a cell. */
const MOST_CELLS = 4e6;

/**
 * A lower bound from a semidefinite relaxation, for noisy data that is too large to prove. Where
 * the whole instance would not fit the budget, the smaller side is split into groups that do; where
 * none does, the bound is 0. Without a time or work limit it takes up to about two seconds.
 */
export async function semidefiniteBound(
  instance: Instance,
  options: GroupBoundOptions = {},
): Promise<Solution> {
  const { workers = singleThread, random = createRandom() } = options;
  const monitor = startBounding(instance, options);
  const limit = monitor.shouldStop() ? undefined : largestGroup(instance, monitor, workers.threads);
  if (limit === undefined) return monitor.finish();

  const [side] = narrowAndWide(instance);
  const groups = sampleGroups({ instance, side, partition: monitor.partition, random }, limit);
  const estimate = monitor.cost / groups.length;
  // Anything over the next lower cost rounds up to a proof.
  const enough = groups.length === 1 ? monitor.cost - 0.9 * monitor.precision.step : Infinity;
  const jobs = groups.map((group) => ({
    input: { instance, group, estimate, enough },
    work: monitor.workLeft / groups.length,
    seconds: monitor.secondsLeft / Math.ceil(groups.length / workers.threads),
  }));
  const bounds = await workers.map(semidefiniteTask, jobs, monitor);
  monitor.raiseBound(bounds.reduce((sum, bound) => sum + bound, 0));
  return monitor.finish();
}

function largestGroup(instance: Instance, meter: Meter, threads: number): number | undefined {
  const [narrow, wide] = narrowAndWide(instance);
  for (let count = 1; count === 1 || narrow.count / count >= LEAST_GROUP; count++) {
    const size = Math.ceil(narrow.count / count);
    const work = ENOUGH_ROUNDS * (size + wide.count) * workPerLine(size);
    const seconds = (work / WORK_PER_SECOND) * Math.ceil(count / threads);
    const fits = size * (size + wide.count) <= MOST_CELLS;
    if (fits && work * count <= meter.workLeft && seconds <= meter.secondsLeft) return size;
  }
  return undefined;
}
