import { type Instance, Meter, type Task } from "@bicluster/core";
import type { VertexPair } from "../pricer.js";
import { AnchoredSearch } from "./anchored-search.js";
import { Partners } from "./partners.js";
import { Surroundings } from "./surroundings.js";

export interface AnchorsInput {
  readonly instance: Instance;
  /** From `anchorOrder`. */
  readonly order: Int32Array;
  /** Some of `order`, in that order. */
  readonly anchors: Int32Array;
  readonly duals: Float64Array;
  readonly apart: readonly VertexPair[];
  /** After this work on one anchor, its dual is raised and the search begins again. */
  readonly patience: number;
}

export interface Raising {
  /** By how much the duals rose in all. */
  readonly surplus: number;
  /** The part of it that no column accounts for, but searches that were given up. */
  readonly doubt: number;
  /** The best set of members of each anchor that has one: its length, then its vertices. */
  readonly subsets: Int32Array;
  /** The work on the sets that hold each vertex. */
  readonly effort: Float64Array;
}

const WORK_PER_ANCHOR = 300;
const WORK_PER_SCANNED_PAIR = 4;
const WORK_PER_LISTED_PAIR = 14;
const SETUP_WORK_PER_PAIR = 1;
const SETUP_WORK_PER_VERTEX = 20;
/** A dual first rises by this share of what its vertex could earn beyond it, then by twice that. */
const FIRST_RISE = 1 / 32;

/**
 * Raises the duals of some anchors, one after another, until no column of theirs has a reduced
 * profit. A dual that covers all its vertex's edges needs no search, so a stop only costs accuracy.
 */
export function raiseDuals(input: AnchorsInput, meter: Meter): Raising {
  const { instance, order, anchors, apart, patience } = input;
  const duals = input.duals.slice();
  const partners = new Partners(instance, order);
  const local = new Surroundings(instance);
  const search = new AnchoredSearch(local, meter, apart);
  meter.spend(SETUP_WORK_PER_PAIR * instance.weight.length + SETUP_WORK_PER_VERTEX * duals.length);
  const subsets: number[] = [];
  let surplus = 0;
  let found = 0;
  for (const anchor of anchors) {
    const ceiling = edgeWeightOf(instance, anchor);
    let column: number[] = [];
    let covered = duals[anchor];
    for (let rise = FIRST_RISE; duals[anchor] < ceiling; rise *= 2) {
      if (meter.stoppedBy || rise > 1) {
        duals[anchor] = ceiling;
        break;
      }
      const pairs = local.surround(partners.list(anchor, duals, local.members), duals);
      meter.spend(
        WORK_PER_ANCHOR + WORK_PER_SCANNED_PAIR * partners.steps + WORK_PER_LISTED_PAIR * pairs,
      );
      const finished = search.run(patience);
      duals[anchor] += search.best;
      if (search.best > 0) [column, covered] = [search.column, duals[anchor]];
      if (finished) break;
      duals[anchor] += rise * Math.max(0, ceiling - duals[anchor]);
    }
    surplus += duals[anchor] - input.duals[anchor];
    found += covered - input.duals[anchor];
    if (column.length > 0) subsets.push(column.length);
    for (const v of column) subsets.push(v);
  }
  return {
    surplus,
    doubt: surplus - found,
    subsets: Int32Array.from(subsets),
    effort: search.effort,
  };
}

/** @internal `raiseDuals`, for a worker to run. Disjoint shares of the anchors add up. */
export const anchorsTask: Task<AnchorsInput, Raising> = {
  name: "price-anchors",
  run(input, { stop }): Raising {
    const meter = new Meter(stop);
    const raising = raiseDuals(input, meter);
    meter.shouldStop();
    return raising;
  },
};

export function* subsetsOf({ subsets }: Raising): Generator<Int32Array> {
  for (let at = 0; at < subsets.length; at += 1 + subsets[at]) {
    yield subsets.subarray(at + 1, at + 1 + subsets[at]);
  }
}

export function edgeWeightOf({ start, weight }: Instance, v: number): number {
  let total = 0;
  for (let at = start[v]; at < start[v + 1]; at++) if (weight[at] > 0) total += weight[at];
  return total;
}

const RELATIVE_ERROR = 1e-12;

/** How far rounding could have put a surplus too low: the search adds up terms of these sizes. */
export function roundingMargin(instance: Instance, duals: Float64Array): number {
  const { rows, start, neighbour, weight, size, absentCost } = instance;
  let magnitude = 0;
  for (let v = 0; v < duals.length; v++) magnitude += duals[v];
  for (let row = 0; row < rows; row++) {
    for (let at = start[row]; at < start[row + 1]; at++)
      magnitude += Math.abs(weight[at]) + absentCost * size[row] * size[neighbour[at]];
  }
  return RELATIVE_ERROR * magnitude;
}
