import { type Instance, type Monitor, narrowAndWide, type Solution } from "@bicluster/core";
import { type GroupBoundOptions, type RoundOptions, runRounds } from "./bound-options.js";
import { groupsTask } from "./group-task.js";
import { biclusterGroups, type Grouping, neighbourGroups, sampleGroups } from "./groupings.js";

const FIRST_LIMIT = 4;
/** Both groupings are tried up to this size; then the better one goes on alone. */
const TRIAL_LIMIT = 6;
/** Tables grow with the square of a group. Only data with strong structure gets this far. */
const LAST_LIMIT = 256;
/** Under this density a random sample shares no neighbours, and biclusters hardly touch. */
const SPARSE = 0.02;
const BICLUSTER_LIMIT = 12;
const MOST_JOBS = 16;
/** A round that took this share of its allowance and gained nothing was cut short, and is repeated. */
const CUT_SHORT = 0.25;
/** Before that, the last size is drawn again a few times, which costs little beside it. */
const REDRAWS = 6;
const GROUPING_WORK_PER_VERTEX = 200;
const NEIGHBOUR_WORK_PER_PAIR = 40;

/**
 * A lower bound for instances of any size. The smaller side is split into groups, and the groups'
 * optima, each against the whole other side, add up to no more than the optimum. The groups grow
 * until `stop` says so; without a time or work limit, for about a second.
 */
export function groupBound(instance: Instance, options: GroupBoundOptions = {}): Promise<Solution> {
  return runRounds(instance, options, groupRounds);
}

/** @internal One size of groups a round. */
export async function* groupRounds(
  instance: Instance,
  monitor: Monitor,
  { workers, random, allowance }: RoundOptions,
): AsyncGenerator<number, void> {
  const [side] = narrowAndWide(instance);

  async function boundBy(grouping: Grouping, limit: number): Promise<number> {
    if (monitor.shouldStop()) return 0;
    const groups = grouping({ instance, side, partition: monitor.partition, random }, limit);
    monitor.spend(GROUPING_WORK_PER_VERTEX * side.count);
    if (grouping === neighbourGroups)
      monitor.spend(NEIGHBOUR_WORK_PER_PAIR * instance.neighbour.length);
    const count = Math.min(MOST_JOBS, groups.length);
    const { partition } = monitor;
    const jobs = Array.from({ length: count }, (_, job) => ({
      input: { instance, partition, groups: groups.filter((_, k) => k % count === job) },
      work: allowance() / count,
    }));
    const bounds = await workers.map(groupsTask, jobs, monitor);
    return bounds.reduce((sum, part) => sum + part, 0);
  }

  // Past a quarter of all pairs listed, everything is everything's neighbour.
  const dense =
    instance.neighbour.length > (instance.rows * instance.columns) / 2 &&
    side.count * 8 < instance.rows + instance.columns;
  const sparse = instance.neighbour.length < SPARSE * 2 * instance.rows * instance.columns;
  if (sparse) yield await boundBy(biclusterGroups, BICLUSTER_LIMIT);
  let groupings = [...(dense ? [] : [neighbourGroups]), ...(sparse ? [] : [sampleGroups])];
  for (let limit = FIRST_LIMIT, finished = 0, best = 0; ; ) {
    const shortAt = monitor.work + CUT_SHORT * allowance();
    const bounds: number[] = [];
    for (const grouping of groupings) bounds.push(await boundBy(grouping, limit));
    const bound = Math.max(...bounds);
    const cutShort = monitor.work > shortAt && bound <= best;
    for (let draw = 0; cutShort && finished > 0 && draw < REDRAWS; draw++)
      best = Math.max(best, await boundBy(groupings[0], finished));
    best = Math.max(best, bound);
    yield best;
    if (cutShort) continue;
    if (limit >= Math.min(side.count, LAST_LIMIT)) return;
    if (limit >= TRIAL_LIMIT) groupings = [groupings[bounds.indexOf(bound)]];
    finished = limit;
    limit = nextLimit(limit, side.count);
  }
}

/** The next size that gives fewer groups. */
function nextLimit(limit: number, count: number): number {
  const fewer = Math.ceil(count / (Math.ceil(count / limit) - 1));
  return Math.max(limit + (limit < 10 ? 2 : Math.floor(limit / 10)), Math.min(fewer, count));
}
