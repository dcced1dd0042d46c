import type { Instance } from "./instance.js";
import { totalSize } from "./sizes.js";
import { WORTH_KEEPING } from "./totals.js";

/** Each vertex's weight into a block lies between `−aversion` and `attraction`. */
export interface GainLimits {
  readonly attraction: Float64Array;
  readonly aversion: Float64Array;
  /** The largest entry of either. */
  readonly widest: number;
}

const known: WeakMap<Instance, GainLimits> = new WeakMap();

/** Every 16-bit table takes its scale from these, so they are kept as the totals are. */
export function gainLimitsOf(instance: Instance): GainLimits {
  if (instance.weight.length < WORTH_KEEPING) return addUp(instance);
  const limits = known.get(instance) ?? addUp(instance);
  known.set(instance, limits);
  return limits;
}

function addUp(instance: Instance): GainLimits {
  const { rows, start, neighbour, weight, size, absentCost } = instance;
  const otherSideSize = [totalSize(instance, rows, size.length), totalSize(instance, 0, rows)];
  const attraction = new Float64Array(size.length);
  const aversion = new Float64Array(size.length);
  let widest = 0;
  for (let v = 0; v < size.length; v++) {
    let positive = 0;
    let negative = 0;
    let unlistedSize = otherSideSize[Number(v >= rows)];
    for (let at = start[v], end = start[v + 1]; at < end; at++) {
      if (weight[at] > 0) positive += weight[at];
      else negative -= weight[at];
      unlistedSize -= size[neighbour[at]];
    }
    attraction[v] = positive;
    aversion[v] = negative + absentCost * size[v] * Math.max(0, unlistedSize);
    widest = Math.max(widest, positive, aversion[v]);
  }
  return { attraction, aversion, widest };
}
