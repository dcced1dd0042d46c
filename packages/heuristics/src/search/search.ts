import {
  anyOf,
  costOf,
  createRandom,
  type Instance,
  isLimited,
  Monitor,
  normalise,
  type Partition,
  positiveWeight,
  type RunOptions,
  type Solution,
  vertexCount,
  workLimit,
} from "@bicluster/core";
import { adoptionWork } from "../work.js";
import { chooseTactics } from "./choose-tactics.js";
import { Portfolio } from "./portfolio.js";
import { recombine } from "./recombine.js";
import { shapeOf, tallness, VERY_TALL } from "./shape.js";

export interface SearchOptions extends RunOptions {
  /** A solution to improve on. */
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

/** Without a limit, the work grows with the square of the entries, and past the most, linearly. */
const DEFAULT_WORK = { perSquare: 40, most: 1.2e9, mostIfVeryTall: 2.5e8, perEntry: 200 };

/**
 * The tuned search: a portfolio of annealers whose results are crossed with the best so far.
 * It runs until `stop` says so; without a time or work limit it adds a work limit of its own.
 */
export function search(instance: Instance, options: SearchOptions = {}): Solution {
  const { stop, random = createRandom() } = options;
  const monitor = new Monitor(instance, {
    ...options,
    stop: isLimited(stop) ? stop : anyOf(stop, workLimit(searchWork(instance))),
  });
  if (options.start) monitor.offer(options.start);
  if (monitor.shouldStop()) return monitor.finish();

  const tactics = chooseTactics({ instance, shape: shapeOf(instance), monitor, random });
  const portfolio = new Portfolio(tactics);
  const overhead = adoptionWork(instance);
  try {
    do {
      const { work, cost } = monitor;
      const left = workLeft(monitor);
      const longest = Math.min(work * GROWTH, (work + left) * ATTEMPT_SHARE);
      const wanted = Math.max(LEAST_ATTEMPT * overhead, longest * 2 ** -random.float());
      const { partition, from } = portfolio
        .next()
        .attempt(Math.min(wanted, LAST_ATTEMPT_SHARE * left));
      const ownCost = adopt(instance, monitor, partition);
      monitor.spend(overhead);
      portfolio.record(
        monitor.work - work,
        work > 0 ? cost - monitor.cost : 0,
        from === "scratch" ? ownCost : Infinity,
      );
    } while (!monitor.stoppedBy);
  } finally {
    for (const tactic of tactics) tactic.release();
  }
  return monitor.finish();
}

/** Crosses `partition` with the best solution, and returns what it costs by itself. */
function adopt(instance: Instance, monitor: Monitor, partition: Partition): number {
  const positive = positiveWeight(instance);
  if (monitor.cost === positive && monitor.offer(partition)) return monitor.cost;
  const { child, otherProfit, gain } = recombine(instance, monitor.partition, partition);
  // An equally good child replaces the best too, so that the search drifts across plateaus.
  if (gain > 0) monitor.offer(child);
  else if (costOf(instance, child) === monitor.cost) monitor.partition = normalise(instance, child);
  return positive - otherProfit;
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
