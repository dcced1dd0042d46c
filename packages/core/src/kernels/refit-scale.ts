import { gainLimitsOf } from "../gain-limits.js";
import type { Instance, Side } from "../instance.js";
import { hasRealSizes } from "../sizes.js";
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
export function chooseScale(instance: Instance, narrow: Side, wide: Side): Scale {
  const { step, positive, negative, heaviest, largestSize } = totalsOf(instance);
  const { size, absentCost } = instance;
  const total = positive + negative;
  const isWhole = !hasRealSizes(instance) || size.every(Number.isInteger);
  const sumFits = step > 0 && total <= step * SUM_LIMIT && isWhole;
  const ones = new Float64Array(wide.count).fill(1);
  // `weight − behind` in the kernel spans at most one lane's range: the sum of its absolute weights.
  const worstRange = narrow.count * Math.max(heaviest, absentCost * largestSize ** 2);
  if (sumFits && worstRange <= step * LANE_LIMIT) return { unit: step, copies: ones, fits: true };

  const { attraction, aversion } = gainLimitsOf(instance);
  const ranges = ones.map((_, lane) => attraction[wide.first + lane] + aversion[wide.first + lane]);
  if (sumFits) {
    const copies = ones.map((_, lane) => evenShares(instance, wide.first + lane, step));
    if (ranges.every((range, lane) => range <= step * LANE_LIMIT * copies[lane])) {
      return { unit: step, copies, fits: true };
    }
  }
  const widest = ranges.reduce((most, range) => Math.max(most, range), 0);
  const unit = Math.max(total / SUM_LIMIT, widest / (LANE_LIMIT - 1) ** 2, Number.MIN_VALUE);
  const copies = ranges.map((range) => 1 + Math.floor(range / unit / LANE_LIMIT));
  return { unit, copies, fits: false };
}

/** How many twins the vertex stands for, if its weights are whole steps for each of them; else 1. */
function evenShares({ start: offset, weight, size }: Instance, v: number, step: number): number {
  if (size[v] <= 1) return 1;
  for (let at = offset[v], end = offset[v + 1], previous = 0; at < end; previous = weight[at++]) {
    if (weight[at] !== previous && Math.round(weight[at] / step) % size[v] !== 0) return 1;
  }
  return size[v];
}
