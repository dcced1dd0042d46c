import {
  anyOf,
  createRandom,
  type Instance,
  isLimited,
  Monitor,
  type Partition,
  type RunOptions,
  type Solution,
  vertexCount,
  workLimit,
} from "@bicluster/core";
import { guarded } from "@bicluster/core/internal";
import { offerMended } from "../rules/ruled-tactics.js";
import { adoptionWork } from "../work.js";
import { adopt } from "./adopt.js";
import { chooseTactics } from "./choose-tactics.js";
import { contextOf } from "./context.js";
import { Portfolio } from "./portfolio.js";
import { isLoose, tallness, VERY_TALL } from "./shape.js";

export interface SearchOptions extends RunOptions {
  /** A solution to improve on. One that breaks the rules is mended first. */
  readonly start?: Partition;
}

/** An attempt takes up to this share of the work so far: early answers first, deep ones later. */
const GROWTH = 0.5;
/** And up to this share of the whole budget. */
const ATTEMPT_SHARE = 1 / 5;
/** And up to this share of what is left, so that it ends in time. */
const LAST_ATTEMPT_SHARE = 0.9;
/** It takes at least this many times the work of adopting its answer. */
const LEAST_ATTEMPT = 4;
/** Where biclusters are loose, at most this many: crossing many answers beats one long run there. */
const MOST_LOOSE_ATTEMPT = 80;

/**
 * A search without a limit takes at least this, which nobody waits for.
 * @internal
 */
export const LEAST_SEARCH_WORK: number = 1e7;
/** Without a limit, the work grows with the square of the entries, and past the most, linearly. */
const DEFAULT_WORK = { perSquare: 40, most: 1.2e9, mostIfVeryTall: 2.5e8, perEntry: 200 };

/**
 * The tuned search: a portfolio of annealers whose results are crossed with the best so far.
 * It runs until `stop` says so; without a time or work limit it adds a work limit of its own.
 */
export function search(instance: Instance, options: SearchOptions = {}): Solution {
  return guarded(instance, options, runPortfolio);
}

function runPortfolio(instance: Instance, options: SearchOptions): Solution {
  const { stop, rules, random = createRandom() } = options;
  const monitor = new Monitor(instance, {
    ...options,
    stop: isLimited(stop)
      ? stop
      : anyOf(stop, workLimit(Math.max(LEAST_SEARCH_WORK, searchWork(instance)))),
  });
  if (options.start) monitor.offer(options.start);
  const context = monitor.shouldStop() ? undefined : contextOf(instance, rules, monitor, random);
  if (!context) return monitor.finish();
  if (options.start) offerMended(context, options.start);

  const tactics = chooseTactics(context);
  const portfolio = new Portfolio(tactics);
  const overhead = adoptionWork(instance);
  const most = isLoose(context.shape) ? MOST_LOOSE_ATTEMPT * overhead : Infinity;
  try {
    do {
      const { work, cost } = monitor;
      const left = workLeft(monitor);
      const longest = Math.min(most, work * GROWTH, (work + left) * ATTEMPT_SHARE);
      const wanted = Math.max(LEAST_ATTEMPT * overhead, longest * 2 ** -random.float());
      const { partition, from } = portfolio
        .next()
        .attempt(Math.min(wanted, LAST_ATTEMPT_SHARE * left));
      const ownCost = adopt(context, partition);
      monitor.spend(overhead);
      portfolio.record(
        monitor.work - work,
        work > 0 && cost < Infinity ? cost - monitor.cost : 0,
        from === "scratch" ? ownCost : Infinity,
      );
    } while (!monitor.stoppedBy);
  } finally {
    for (const tactic of tactics) tactic.release();
  }
  return monitor.finish();
}

/**
 * Enough for the best known cost of typical instances of the size: up to about two seconds.
 * @internal
 */
export function searchWork(instance: Instance): number {
  const entries = instance.neighbour.length + vertexCount(instance);
  const { perSquare, most, mostIfVeryTall, perEntry } = DEFAULT_WORK;
  const ceiling = tallness(instance) > VERY_TALL ? mostIfVeryTall : most;
  return Math.max(Math.min(ceiling, perSquare * entries ** 2), perEntry * entries);
}

/** An annealing run that is cut short is wasted, so the last one is fitted to what is left. */
function workLeft({ work, seconds, secondsLeft, workLeft }: Monitor): number {
  return Math.min(workLeft, secondsLeft * (Math.max(work, 1) / Math.max(seconds, 1e-6)));
}
