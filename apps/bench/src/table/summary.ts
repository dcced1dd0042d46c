import type { Result } from "@bicluster/core";
import { certifiedGap } from "../goals.js";
import type { Measured } from "../processes.js";
import type { Reference } from "../reference.js";
import { duration, excess, fixed, mean, percent } from "../report/numbers.js";

export interface Trial extends Measured<Result> {
  readonly reference: Reference;
}

/** The share by which a run is worse than the table; negative where it is better. */
export function gapOf({ result, reference: { goal, best, tolerance } }: Trial): number {
  const value = goal.value(result);
  return Math.abs(value - best) <= tolerance ? 0 : goal.sense * excess(value, best);
}

/** For the runs of one file: the table's value, the best found, and the tightest bound. */
export function figures({ goal, best }: Reference, trials: readonly Trial[]): string[] {
  const { sense, digits } = goal;
  return [
    best,
    sense * Math.min(...trials.map(({ result }) => sense * goal.value(result))),
    sense * Math.max(...trials.map(({ result }) => sense * goal.bound(result))),
  ].map((value) => fixed(value, digits));
}

export const summaryHeaders: readonly string[] = [
  "mean gap",
  "reached",
  "proven",
  "certified",
  "mean time",
  "max time",
  "max wall",
  "peak MB",
];

export function summarise(trials: readonly Trial[]): string[] {
  const share = (holds: (trial: Trial) => boolean): string =>
    `${trials.filter(holds).length}/${trials.length}`;
  const gap = mean(trials.map(gapOf));
  const seconds = trials.map(({ result }) => result.seconds);
  return [
    percent(gap, 3),
    Number.isNaN(gap) ? "–" : share((trial) => gapOf(trial) <= 0),
    share(({ result }) => result.status === "optimal"),
    percent(mean(trials.map(({ reference, result }) => certifiedGap(reference.goal, result)))),
    duration(mean(seconds)),
    duration(Math.max(...seconds)),
    duration(Math.max(...trials.map(({ wallSeconds }) => wallSeconds))),
    fixed(Math.max(...trials.map(({ peakMegabytes }) => peakMegabytes))),
  ];
}
