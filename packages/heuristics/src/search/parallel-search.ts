import {
  brokenRule,
  costOf,
  createRandom,
  InputError,
  type Instance,
  Monitor,
  normalise,
  type Partition,
  type Progress,
  type Rules,
  type Solution,
  type Task,
  vertexCount,
  type Workers,
} from "@bicluster/core";
import { guarded, shown } from "@bicluster/core/internal";
import { recombine } from "./recombine.js";
import { type SearchOptions, search } from "./search.js";

interface Island {
  readonly instance: Instance;
  readonly seed: number;
  readonly start: Partition | undefined;
  readonly rules?: Rules;
}

type ParallelOptions = SearchOptions & { readonly workers: Workers };

/**
 * One island of `parallelSearch`, for a worker to run.
 * @internal
 */
export const searchTask: Task<Island, Solution> = {
  name: "search",
  run: ({ instance, seed, start, rules }, options) =>
    search(instance, { ...options, start, rules, random: createRandom(seed) }),
};

/** Below these, starting a thread costs more than it gives. */
const LEAST_ISLAND_SECONDS = 0.3;
const LEAST_ISLAND_WORK = 2.5e8;
const ISLAND_WORK_PER_ENTRY = 3000;
const MOST_ISLANDS = 8;

/**
 * Runs independent searches side by side and crosses their results. Under a time limit each thread
 * has one; under a work limit their number follows the work, so threads do not change the answer.
 */
export async function parallelSearch(
  instance: Instance,
  options: SearchOptions & { readonly workers: Workers },
): Promise<Solution> {
  if (typeof options?.workers?.map !== "function") {
    throw new InputError(
      `workers is ${shown(options?.workers)}. Give singleThread, or call search.`,
    );
  }
  return guarded(instance, options, runIslands);
}

async function runIslands(instance: Instance, options: ParallelOptions): Promise<Solution> {
  const { workers, start, stop, rules, random = createRandom() } = options;
  const islands = islandCount(
    instance,
    stop?.seconds ?? Infinity,
    stop?.work ?? Infinity,
    workers.threads,
  );
  if (islands === 1) return search(instance, options);

  const monitor = new Monitor(instance, options);
  if (start) monitor.offer(start);
  const onProgress = ({ cost, partition }: Progress): void => {
    if (cost < monitor.cost) monitor.offer(partition);
  };
  const jobs = Array.from({ length: islands }, () => ({
    input: { instance, start, rules, seed: random.uint32() },
    work: monitor.workLeft / islands,
    onProgress,
  }));
  const solutions = await workers.map(searchTask, jobs, monitor);
  const found = solutions
    .filter(({ work, cost }, island) => cost < Infinity && (work > 0 || island === 0))
    .map(({ partition }) => partition);
  if (found.length === 0) {
    monitor.shouldStop();
    return monitor.finish();
  }
  const best = found.reduce((one, other) => {
    const { child } = recombine(instance, one, other);
    if (!brokenRule(instance, child, rules)) return child;
    return costOf(instance, other) < costOf(instance, one) ? other : one;
  });
  monitor.offer(best);
  monitor.shouldStop();
  // Among equally good solutions, the one that happened to be reported first must not win.
  return { ...monitor.finish(), partition: normalise(instance, best) };
}

function islandCount(instance: Instance, seconds: number, work: number, threads: number): number {
  const entries = instance.neighbour.length + vertexCount(instance);
  const byWork = Math.floor(work / Math.max(LEAST_ISLAND_WORK, ISLAND_WORK_PER_ENTRY * entries));
  if (seconds === Infinity)
    return work === Infinity ? 1 : Math.max(1, Math.min(MOST_ISLANDS, byWork));
  return seconds < LEAST_ISLAND_SECONDS ? 1 : Math.max(1, Math.min(threads, byWork));
}
