import { type Instance, narrowAndWide, type Side } from "@bicluster/core";

/**
 * An instance as bonuses on a background of rank one. For a subset of the narrow side whose sizes
 * add up to a *mass*, a wide vertex gains its bonuses from the subset less `drag × mass`. Vertices
 * of both sides count from 0, and wide ones are called lanes. Plain data.
 */
export interface Web {
  readonly narrow: Side;
  readonly wide: Side;
  readonly size: Float64Array;
  readonly drag: Float64Array;
  /** Narrow vertex v lists its pairs at `start[v] … start[v + 1] − 1` of `lane` and `bonus`. */
  readonly start: Int32Array;
  readonly lane: Int32Array;
  readonly bonus: Float64Array;
  /** The narrow vertices, those with the most bonus first. */
  readonly order: Int32Array;
  /** Whether every size, and so every mass, is a whole number. */
  readonly whole: boolean;
}

const webs: WeakMap<Instance, Web> = new WeakMap();

export function webOf(instance: Instance): Web {
  const web = webs.get(instance) ?? createWeb(instance);
  webs.set(instance, web);
  return web;
}

function createWeb(instance: Instance): Web {
  const [narrow, wide] = narrowAndWide(instance);
  const sizesOf = ({ first, end }: Side): Float64Array =>
    Float64Array.from(instance.size.subarray(first, end));
  const size = sizesOf(narrow);
  const drag = sizesOf(wide).map((own) => instance.absentCost * own);
  const offset = instance.start[narrow.first];
  const start = instance.start.slice(narrow.first, narrow.end + 1).map((at) => at - offset);
  const end = offset + start[narrow.count];
  const lane = instance.neighbour.slice(offset, end).map((v) => v - wide.first);
  const bonus = instance.weight.slice(offset, end);
  const reach = new Float64Array(narrow.count);
  for (let v = 0; v < narrow.count; v++) {
    for (let at = start[v]; at < start[v + 1]; at++) {
      bonus[at] += size[v] * drag[lane[at]];
      reach[v] += Math.max(0, bonus[at]);
    }
  }
  const order = Int32Array.from(reach.keys()).sort((a, b) => reach[b] - reach[a] || a - b);
  return {
    narrow,
    wide,
    size,
    drag,
    start,
    lane,
    bonus,
    order,
    whole: size.every(Number.isInteger),
  };
}
