import {
  createRandom,
  type Instance,
  narrowAndWide,
  type Solution,
  singleThread,
} from "@bicluster/core";
import { type GroupBoundOptions, startBounding } from "./bound-options.js";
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

/**
 * A lower bound for instances of any size. The smaller side is split into groups, and the groups'
 * optima, each against the whole other side, add up to no more than the optimum. The groups grow
 * until `stop` says so; without a time or work limit, for about a second.
 */
export async function groupBound(
  instance: Instance,
  options: GroupBoundOptions = {},
): Promise<Solution> {
  const { workers = singleThread, random = createRandom() } = options;
  const monitor = startBounding(instance, options);
  const [side] = narrowAndWide(instance);
  const { partition } = monitor;

  async function boundBy(grouping: Grouping, limit: number): Promise<number> {
    if (monitor.shouldStop()) return 0;
    const groups = grouping({ instance, side, partition, random }, limit);
    monitor.spend(
      200 * side.count + (grouping === neighbourGroups ? 40 * instance.neighbour.length : 0),
    );
    const count = Math.min(MOST_JOBS, groups.length);
    const jobs = Array.from({ length: count }, (_, job) => ({
      input: { instance, partition, groups: groups.filter((_, k) => k % count === job) },
      work: monitor.workLeft / count,
    }));
    const bounds = await workers.map(groupsTask, jobs, monitor);
    const bound = bounds.reduce((sum, part) => sum + part, 0);
    monitor.raiseBound(bound);
    return bound;
  }

  // Past a quarter of all pairs listed, everything is everything's neighbour.
  const dense =
    instance.neighbour.length > (instance.rows * instance.columns) / 2 &&
    side.count * 8 < instance.rows + instance.columns;
  const sparse = instance.neighbour.length < SPARSE * 2 * instance.rows * instance.columns;
  if (sparse) await boundBy(biclusterGroups, BICLUSTER_LIMIT);
  let groupings = [...(dense ? [] : [neighbourGroups]), ...(sparse ? [] : [sampleGroups])];
  for (let limit = FIRST_LIMIT; !monitor.shouldStop(); limit = nextLimit(limit, side.count)) {
    const bounds: number[] = [];
    for (const grouping of groupings) bounds.push(await boundBy(grouping, limit));
    if (limit >= Math.min(side.count, LAST_LIMIT)) break;
    if (limit >= TRIAL_LIMIT) groupings = [groupings[bounds.indexOf(Math.max(...bounds))]];
  }
  return monitor.finish();
}

/** The next size that gives fewer groups. */
function nextLimit(limit: number, count: number): number {
  const fewer = Math.ceil(count / (Math.ceil(count / limit) - 1));
  return Math.max(limit + (limit < 10 ? 2 : Math.floor(limit / 10)), Math.min(fewer, count));
}
