import type { Web } from "./web.js";

export const FREE = 0;
export const IN = 1;
export const OUT = 2;

/** What is left of a web at a node of the search: the lanes that can still gain, and their free pairs. */
export class Remnant {
  lanes: number = 0;
  /** What each lane gains from the members so far, less its dual. */
  readonly base: Float64Array;
  /** The sum of its free bonuses. */
  readonly reach: Float64Array;
  readonly drag: Float64Array;
  readonly start: Int32Array;
  readonly vertex: Int32Array;
  readonly bonus: Float64Array;
  /** For each end of the window of masses, the part of each bonus that its vertex is credited with. */
  readonly flows: readonly [Float64Array, Float64Array];

  constructor(lanes: number, pairs: number) {
    this.base = new Float64Array(lanes);
    this.reach = new Float64Array(lanes);
    this.drag = new Float64Array(lanes);
    this.start = new Int32Array(lanes + 1);
    this.vertex = new Int32Array(pairs);
    this.bonus = new Float64Array(pairs);
    this.flows = [new Float64Array(pairs), new Float64Array(pairs)];
  }

  /** The whole web. Negative bonuses are left out, which only raises bounds. */
  static of(web: Web, duals: Float64Array): Remnant {
    const { narrow, wide, start, lane, bonus } = web;
    const whole = new Remnant(wide.count, lane.length);
    whole.lanes = wide.count;
    whole.drag.set(web.drag);
    for (let at = 0; at < lane.length; at++) if (bonus[at] > 0) whole.start[lane[at] + 1]++;
    for (let k = 0; k < wide.count; k++) {
      whole.start[k + 1] += whole.start[k];
      whole.base[k] = -duals[wide.first + k];
    }
    const next = whole.start.slice();
    for (let v = 0; v < narrow.count; v++) {
      for (let at = start[v]; at < start[v + 1]; at++) {
        if (bonus[at] <= 0) continue;
        whole.vertex[next[lane[at]]] = v;
        whole.bonus[next[lane[at]]++] = bonus[at];
      }
    }
    return whole;
  }

  /** Becomes what `state` leaves of `parent`, which may be itself, for masses from `leastMass` on. */
  narrowFrom(parent: Remnant, state: Uint8Array, leastMass: number): void {
    const { vertex, bonus, start } = this;
    const [low, high] = this.flows;
    const [parentLow, parentHigh] = parent.flows;
    const { vertex: parentVertex, bonus: parentBonus, start: parentStart } = parent;
    let lanes = 0;
    let filled = 0;
    for (let k = 0, at = 0, count = parent.lanes; k < count; k++) {
      const first = filled;
      let base = parent.base[k];
      let reach = 0;
      for (const end = parentStart[k + 1]; at < end; at++) {
        const status = state[parentVertex[at]];
        if (status === IN) base += parentBonus[at];
        if (status !== FREE) continue;
        reach += parentBonus[at];
        vertex[filled] = parentVertex[at];
        bonus[filled] = parentBonus[at];
        low[filled] = parentLow[at];
        high[filled++] = parentHigh[at];
      }
      if (base + reach <= parent.drag[k] * leastMass) {
        filled = first;
        continue;
      }
      this.base[lanes] = base;
      this.reach[lanes] = reach;
      this.drag[lanes] = parent.drag[k];
      start[++lanes] = filled;
    }
    this.lanes = lanes;
  }
}
