import { type Instance, type Side, vertexCount } from "../instance.js";
import { totalsOf } from "../totals.js";

export const LANE_LIMIT = 32_767;
const SUM_LIMIT = 2 ** 31 - 1;

/** A lane's range is the sum of its absolute weights. */
interface Ranges {
  readonly widestRange: number;
  /** All ranges together, each as often as its lane counts. */
  readonly heaviest: number;
  /** Whether every weight in a lane is a whole number of steps. */
  readonly whole: boolean;
}

/** The costs' own step where every sum then fits its lanes; otherwise the finest unit that does. */
export function chooseUnit(instance: Instance, wide: Side): { unit: number; fits: boolean } {
  const { step, plain } = totalsOf(instance);
  const narrowCount = vertexCount(instance) - wide.count;
  const { widestRange, heaviest, whole } = plain
    ? { widestRange: narrowCount, heaviest: narrowCount * wide.count, whole: true }
    : rangesOf(instance, wide, step);
  // `weight − behind` in the kernel spans at most one lane's sum of absolute weights.
  const finest = Math.max(widestRange / LANE_LIMIT, heaviest / SUM_LIMIT, Number.MIN_VALUE);
  return whole && step >= finest ? { unit: step, fits: true } : { unit: finest, fits: false };
}

function rangesOf(instance: Instance, wide: Side, step: number): Ranges {
  const { start, neighbour, weight, size, absentCost } = instance;
  let narrowSize = 0;
  size.forEach((count, v) => {
    if (v < wide.first || v >= wide.end) narrowSize += count;
  });
  let widestRange = 0;
  let heaviest = 0;
  let whole = step > 0;
  for (let v = wide.first; v < wide.end; v++) {
    let listed = 0;
    let previous = 0;
    let unlistedSize = narrowSize;
    for (let at = start[v], end = start[v + 1]; at < end; at++) {
      const single = Math.abs(weight[at]) / size[v];
      listed += single;
      unlistedSize -= size[neighbour[at]];
      if (whole && size[v] > 1 && single !== previous) {
        whole = Math.round(Math.abs(weight[at]) / step) % size[v] === 0;
      }
      previous = single;
    }
    const range = listed + absentCost * unlistedSize;
    widestRange = Math.max(widestRange, range);
    heaviest += range * size[v];
  }
  return { widestRange, heaviest, whole };
}
