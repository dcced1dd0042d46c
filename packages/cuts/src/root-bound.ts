// The cutting-plane loop of the thesis' experiments, 3.3.3.
import {
  denseWeights,
  type Instance,
  Monitor,
  type RunOptions,
  type StopReason,
} from "@bicluster/core";
import { checkRun } from "@bicluster/core/internal";
import { Relaxation } from "./relaxation.js";
import { type CutOptions, createSeparator } from "./separator.js";
import { checkCutSize } from "./size.js";

export interface RootBoundOptions extends CutOptions, Pick<RunOptions, "stop"> {}

export interface RootBound {
  /** A valid lower bound, not rounded up. */
  readonly bound: number;
  /** The last LP point, row by row: 1 where a pair lies inside a bicluster. */
  readonly values: Float64Array;
  /** How many cuts were added, and how many LPs solved. */
  readonly cuts: number;
  readonly rounds: number;
  readonly seconds: number;
  /** `done` unless a criterion ended the run. */
  readonly stoppedBy: StopReason;
}

/** Once this many rounds raise the bound by less than a share of it, only squares are added. */
const ROUNDS_JUDGED = 10;
const LEAST_SHARE = 1e-4;

/** Adds cuts to the LP of the P4 model, without branching, until none is found or the bound stalls. */
export async function rootBound(instance: Instance, options: RootBoundOptions): Promise<RootBound> {
  checkRun(instance, options);
  checkCutSize(instance, options);
  let separate = createSeparator(instance, options);
  const monitor = new Monitor(instance, { stop: options.stop });
  let values: Float64Array = denseWeights(instance).map((weight) => Number(weight > 0));
  if (monitor.cost === 0) {
    return { bound: 0, values, cuts: 0, rounds: 0, seconds: monitor.seconds, stoppedBy: "done" };
  }
  const squares = createSeparator(instance, { ...options, maxLevel: 2 });
  const relaxation = new Relaxation(instance, options.backend, monitor);
  const bounds: number[] = [];
  let bound = 0;
  try {
    do {
      const relaxed = await relaxation.solve();
      if (typeof relaxed === "string") break;
      values = relaxed.values;
      bound = Math.max(bound, relaxed.bound);
      const rise = bound - (bounds.at(-ROUNDS_JUDGED) ?? -Infinity);
      if (rise < LEAST_SHARE * bound) separate = squares;
      bounds.push(bound);
    } while (await relaxation.tighten(values, separate));
  } finally {
    relaxation.dispose();
  }
  const { seconds, stoppedBy } = monitor.finish();
  return { bound, values, cuts: relaxation.cutsAdded, rounds: bounds.length, seconds, stoppedBy };
}
