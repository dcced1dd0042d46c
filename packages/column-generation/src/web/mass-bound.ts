import type { Remnant } from "./remnant.js";

/** Levelling ends after so many steps, or with this share of the supply left. */
const MOST_STEPS = 12;
const CLOSE_ENOUGH = 1e-9;

/**
 * A bound on all subsets of one mass. Each lane passes what it could gain on to its free vertices,
 * which makes the profit linear in them, and a knapsack of that mass takes the densest. Any flows
 * are valid; sweeps level out the vertices' densities, which lowers the bound.
 */
export class MassBound {
  /** The knapsack's marginal density. */
  slope: number = 0;
  /** Each free vertex's credit less its dual. */
  readonly profit: Float64Array;
  readonly #size: Float64Array;
  readonly #price: Float64Array;
  /** Sizes without zeros, to divide by. */
  readonly #width: Float64Array;
  readonly #inverse: Float64Array;
  readonly #density: Float64Array;
  readonly #room: Float64Array;
  /** What the lanes could not pass on. */
  #kept: number = 0;

  constructor(size: Float64Array, price: Float64Array) {
    const least = size.reduce((low, own) => (own > 0 ? Math.min(low, own) : low), Infinity);
    this.#size = size;
    this.#price = price;
    this.#width = size.map((own) => own || Math.min(1, least));
    this.#inverse = this.#width.map((own) => 1 / own);
    this.profit = new Float64Array(size.length);
    this.#density = new Float64Array(size.length);
    this.#room = new Float64Array(size.length);
  }

  /** Takes up the flows that `remnant` has inherited. */
  load(remnant: Remnant, flow: Float64Array, free: Int32Array, count: number): void {
    const { profit } = this;
    const { vertex } = remnant;
    for (let at = 0; at < count; at++) profit[free[at]] = -this.#price[free[at]];
    for (let at = 0, end = remnant.start[remnant.lanes]; at < end; at++)
      profit[vertex[at]] += flow[at];
  }

  sweep(remnant: Remnant, flow: Float64Array, mass: number): void {
    const { base, reach, drag, start, vertex, bonus, lanes } = remnant;
    const { profit } = this;
    const width = this.#width;
    let kept = 0;
    for (let k = 0; k < lanes; k++) {
      const first = start[k];
      const end = start[k + 1];
      const supply = base[k] + reach[k] - drag[k] * mass;
      if (supply <= 0 || supply >= reach[k] || end - first === 1) {
        for (let at = first; at < end; at++) {
          const next = supply <= 0 ? 0 : Math.min(supply, bonus[at]);
          profit[vertex[at]] += next - flow[at];
          flow[at] = next;
        }
        if (supply > reach[k]) kept += supply - reach[k];
      } else if (end - first === 2) {
        const u = vertex[first];
        const v = vertex[first + 1];
        const ofU = profit[u] - flow[first];
        const ofV = profit[v] - flow[first + 1];
        const even = ((ofV + supply) * width[u] - ofU * width[v]) / (width[u] + width[v]);
        const toU = Math.min(bonus[first], supply, Math.max(even, 0, supply - bonus[first + 1]));
        flow[first] = toU;
        flow[first + 1] = supply - toU;
        profit[u] = ofU + toU;
        profit[v] = ofV + supply - toU;
      } else {
        kept += this.#level(remnant, flow, first, end, supply);
      }
    }
    this.#kept = kept;
  }

  /** The bound where the free vertices that join have a mass of `room`, before the members' duals. */
  value(free: Int32Array, count: number, room: number): number {
    const { profit } = this;
    const size = this.#size;
    const slope = this.#marginalDensity(free, count, room);
    let value = this.#kept + slope * room;
    for (let at = 0; at < count; at++) {
      const net = profit[free[at]] - slope * size[free[at]];
      if (net > 0) value += net;
    }
    this.slope = slope;
    return value;
  }

  /** Pours `supply` into a lane's vertices up to a common density, and returns what is left over. */
  #level(
    { vertex, bonus }: Remnant,
    flow: Float64Array,
    first: number,
    end: number,
    supply: number,
  ): number {
    const { profit } = this;
    const width = this.#width;
    const inverse = this.#inverse;
    let low = Infinity;
    let high = -Infinity;
    let total = supply;
    let span = 0;
    for (let at = first; at < end; at++) {
      const v = vertex[at];
      const had = flow[at];
      const rest = profit[v] - had;
      profit[v] = rest;
      if (rest * inverse[v] < low) low = rest * inverse[v];
      if ((rest + bonus[at]) * inverse[v] > high) high = (rest + bonus[at]) * inverse[v];
      if (had >= bonus[at]) total -= had;
      else if (had > 0) {
        total += rest;
        span += width[v];
      }
    }
    // Newton's method within a bracket, from the level at which the last flows would stay as they are.
    let level = total / span;
    let left = 0;
    for (let step = 0; step < MOST_STEPS; step++) {
      if (!(level >= low && level <= high)) level = (low + high) / 2;
      left = supply;
      span = 0;
      for (let at = first; at < end; at++) {
        const v = vertex[at];
        let next = level * width[v] - profit[v];
        if (next <= 0) next = 0;
        else if (next >= bonus[at]) next = bonus[at];
        else span += width[v];
        flow[at] = next;
        left -= next;
      }
      if (Math.abs(left) <= CLOSE_ENOUGH * supply) break;
      if (left > 0) low = level;
      else high = level;
      level += left / span;
    }
    for (let at = first; at < end; at++) profit[vertex[at]] += flow[at];
    return Math.max(0, left);
  }

  /** The density at which the denser vertices' sizes add up to `room`, by quickselect. */
  #marginalDensity(free: Int32Array, count: number, room: number): number {
    const density = this.#density;
    const size = this.#room;
    for (let at = 0; at < count; at++) {
      density[at] = this.profit[free[at]] * this.#inverse[free[at]];
      size[at] = this.#size[free[at]];
    }
    let pivot = 0;
    for (let left = room, open = count; open > 0; ) {
      pivot = density[open >> 1];
      let above = 0;
      let equal = 0;
      for (let at = 0; at < open; at++) {
        if (density[at] > pivot) above += size[at];
        else if (density[at] === pivot) equal += size[at];
      }
      const higher = above > left;
      if (!higher && above + equal >= left) break;
      if (!higher) left -= above + equal;
      let kept = 0;
      for (let at = 0; at < open; at++) {
        if (higher ? density[at] <= pivot : density[at] >= pivot) continue;
        density[kept] = density[at];
        size[kept++] = size[at];
      }
      open = kept;
    }
    return pivot;
  }
}
