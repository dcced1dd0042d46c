import type { Instance, Side } from "../instance.js";
import { totalsOf } from "../totals.js";

export const LANE_LIMIT = 32_767;
const SUM_LIMIT = 2 ** 31 - 1;

/** How a wide vertex's weights go into 16 bits: as `copies[lane]` equal shares of whole units. */
export interface Scale {
  readonly unit: number;
  readonly copies: Float64Array;
  /** Whether nothing is rounded. */
  readonly fits: boolean;
}

/**
 * The costs' own step where every sum then fits its lane. Otherwise each lane gets the finest
 * scale that its own weights allow, so that a heavy weight blurs no lane but its own.
 */
export function chooseScale(instance: Instance, wide: Side): Scale {
  const { step } = totalsOf(instance);
  // `weight − behind` in the kernel spans at most one lane's range.
  const ranges = rangesOf(instance, wide);
  const total = ranges.reduce((sum, range) => sum + range, 0);
  const sizes = new Float64Array(instance.size.subarray(wide.first, wide.end));
  if (step > 0 && total <= step * SUM_LIMIT && instance.size.every(Number.isInteger)) {
    const copies = sizes.map((size, lane) =>
      size > 1 && sharesEvenly(instance, wide.first + lane, step) ? size : 1,
    );
    if (ranges.every((range, lane) => range <= step * LANE_LIMIT * copies[lane])) {
      return { unit: step, copies, fits: true };
    }
  }
  const widest = ranges.reduce((most, range) => Math.max(most, range), 0);
  const unit = Math.max(total / SUM_LIMIT, widest / (LANE_LIMIT - 1) ** 2, Number.MIN_VALUE);
  return {
    unit,
    copies: ranges.map((range) => 1 + Math.floor(range / unit / LANE_LIMIT)),
    fits: false,
  };
}

/** The sum of each wide vertex's absolute weights. */
function rangesOf(instance: Instance, wide: Side): Float64Array {
  const { start: offset, neighbour, weight, size, absentCost } = instance;
  let narrowSize = 0;
  for (let v = 0; v < size.length; v++) if (v < wide.first || v >= wide.end) narrowSize += size[v];
  const ranges = new Float64Array(wide.count);
  for (let v = wide.first; v < wide.end; v++) {
    let listed = 0;
    let unlistedSize = narrowSize;
    for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
      listed += Math.abs(weight[at]);
      unlistedSize -= size[neighbour[at]];
    }
    ranges[v - wide.first] = listed + absentCost * size[v] * Math.max(0, unlistedSize);
  }
  return ranges;
}

/** Whether the vertex's weights are whole steps for each of the twins that it may stand for. */
function sharesEvenly({ start: offset, weight, size }: Instance, v: number, step: number): boolean {
  for (let at = offset[v], end = offset[v + 1], previous = 0; at < end; previous = weight[at++]) {
    if (weight[at] !== previous && Math.round(weight[at] / step) % size[v] !== 0) return false;
  }
  return true;
}
