import type { Instance } from "@bicluster/core";
import { type LaneGains, laneGains } from "./lane-gains.js";
import { positivePart } from "./partners.js";

/** A dual moves by this share of its size for each unit by which its vertex is over-used. */
const STIFFNESS = 0.3;
const SWEEPS_PER_STEP = 2;
/** An unused subset is passed over for up to this many sweeps, and dropped after so many looks. */
const LONGEST_REST = 8;
const MOST_IDLE_LOOKS = 40;
const WORK_PER_ENTRY = 4;
const WORK_PER_SUBSET = 10;
const WORK_PER_VERTEX = 2;
const WORK_TO_LIST_PAIR = 15;

/** A set of members, whose lanes each join to an extent of their own. */
interface Subset {
  readonly key: number;
  /** In the master's arrays: the members, then from `lanes` the lanes. */
  first: number;
  lanes: number;
  end: number;
  value: number;
  /** How many looks in a row found it unused and unwanted. */
  idle: number;
}

/**
 * The master solved roughly, without an LP solver: block coordinate ascent on its augmented
 * Lagrangian. One subset stands for all its columns, so tall data needs few rounds of pricing.
 */
export class SubsetMaster {
  readonly duals: Float64Array;
  /** No dual falls below its floor. The caller may change them between calls. */
  readonly floors: Float64Array;
  readonly #instance: Instance;
  readonly #gainsOf: LaneGains;
  readonly #stiffness: Float64Array;
  /** How far each dual would lie above its floor, or below. */
  readonly #excess: Float64Array;
  readonly #load: Float64Array;
  readonly #keys: Set<number> = new Set();
  #subsets: Subset[] = [];
  #vertex: Int32Array = new Int32Array(0);
  #gain: Float64Array = new Float64Array(0);
  #extent: Float64Array = new Float64Array(0);
  #filled: number = 0;
  #sweeps: number = 0;

  /** `scale` is added to each of the first duals to give its size. */
  constructor(
    instance: Instance,
    duals: Float64Array,
    scale: number,
    stiffness: number = STIFFNESS,
  ) {
    this.duals = duals;
    this.floors = new Float64Array(duals.length);
    this.#instance = instance;
    this.#gainsOf = laneGains(instance);
    this.#stiffness = duals.map((dual) => stiffness * (dual + scale));
    this.#excess = new Float64Array(duals.length);
    this.#load = new Float64Array(duals.length);
  }

  /** What the floors add to the bound: lowering all by a small share gives that share of it. */
  get padding(): number {
    let padding = 0;
    for (let v = 0; v < this.duals.length; v++) {
      if (this.duals[v] <= this.floors[v])
        padding += this.floors[v] * positivePart(1 - this.#load[v]);
    }
    return padding;
  }

  /** Adds a subset, in use with the lanes that `holds` accepts if that is given. Returns the work. */
  add(
    members: Int32Array,
    holds?: (lane: number, gain: number) => boolean,
    value: number = holds ? 1 : 0,
  ): number {
    const { start } = this.#instance;
    const key = keyOf(members);
    if (this.#keys.has(key)) return WORK_PER_SUBSET;
    this.#keys.add(key);
    const pairs = members.reduce((sum, v) => sum + 1 + start[v + 1] - start[v], 0);
    this.#reserve(pairs);
    const first = this.#filled;
    const enter = (v: number, gain: number, extent: number): void => {
      this.#vertex[this.#filled] = v;
      this.#gain[this.#filled] = gain;
      this.#extent[this.#filled++] = extent;
      this.#load[v] += extent;
    };
    for (const v of members) enter(v, 0, value);
    this.#gainsOf(members, (lane, gain) => enter(lane, gain, holds?.(lane, gain) ? value : 0));
    const lanes = first + members.length;
    this.#subsets.push({ key, first, lanes, end: this.#filled, value, idle: 0 });
    return WORK_TO_LIST_PAIR * pairs;
  }

  /** Moves the duals once, and returns the work. */
  step(): number {
    const { duals, floors } = this;
    const excess = this.#excess;
    const load = this.#load;
    const stiffness = this.#stiffness;
    let work = WORK_PER_VERTEX * duals.length;
    for (let v = 0; v < duals.length; v++)
      excess[v] = duals[v] + stiffness[v] * (load[v] - 1) - floors[v];
    for (let sweep = 0; sweep < SWEEPS_PER_STEP; sweep++) {
      const phase = this.#sweeps++;
      const subsets = this.#subsets;
      for (let at = 0; at < subsets.length; at++) {
        const subset = subsets[at];
        if (subset.idle > 1 && (phase + at) % LONGEST_REST !== 0) continue;
        this.#adjust(subset);
        work += WORK_PER_SUBSET + WORK_PER_ENTRY * (subset.end - subset.first);
      }
    }
    for (let v = 0; v < duals.length; v++) duals[v] = floors[v] + positivePart(excess[v]);
    return work;
  }

  /** Every subset, with the lanes that join it for the most part. */
  list(): { members: number[]; lanes: number[]; value: number }[] {
    return this.#subsets.map(({ first, lanes, end, value }) => {
      const joined: number[] = [];
      for (let at = lanes; at < end && value > 0; at++)
        if (this.#extent[at] > value / 2) joined.push(this.#vertex[at]);
      return { members: Array.from(this.#vertex.subarray(first, lanes)), lanes: joined, value };
    });
  }

  /** Forgets the subsets that have long been of no use. */
  tidy(): void {
    this.#filled = 0;
    this.#subsets = this.#subsets.filter((subset) => {
      const { key, first, end, idle } = subset;
      if (idle > MOST_IDLE_LOOKS) return !this.#keys.delete(key);
      const shift = first - this.#filled;
      if (shift > 0) {
        for (const array of [this.#vertex, this.#gain, this.#extent])
          array.copyWithin(this.#filled, first, end);
      }
      subset.first -= shift;
      subset.lanes -= shift;
      subset.end -= shift;
      this.#filled = subset.end;
      return true;
    });
  }

  /** A Newton step on the subset's value, short enough not to overshoot, with its lanes' best reply. */
  #adjust(subset: Subset): void {
    const { first, lanes, end, value } = subset;
    const { floors } = this;
    const vertex = this.#vertex;
    const gain = this.#gain;
    const extent = this.#extent;
    const excess = this.#excess;
    const load = this.#load;
    const stiffness = this.#stiffness;
    let pull = 0;
    let upward = 0;
    for (let at = first; at < lanes; at++) {
      pull -= floors[vertex[at]] + positivePart(excess[vertex[at]]);
      upward += stiffness[vertex[at]];
    }
    let downward = upward;
    for (let at = lanes; at < end; at++) {
      const v = vertex[at];
      const wish = gain[at] - floors[v] - positivePart(excess[v]) + stiffness[v] * extent[at];
      const beyond = wish - stiffness[v] * value;
      pull += positivePart(beyond);
      upward += +(beyond > 0) * stiffness[v];
      downward += +(wish > 0) * stiffness[v];
    }
    if (value === 0 && pull <= 0) {
      subset.idle++;
      return;
    }
    const next = positivePart(value + pull / (pull > 0 ? upward : downward));
    subset.value = next;
    subset.idle = 0;
    for (let at = first; at < lanes; at++) {
      load[vertex[at]] += next - value;
      excess[vertex[at]] += stiffness[vertex[at]] * (next - value);
    }
    for (let at = lanes; at < end; at++) {
      const v = vertex[at];
      const wish = extent[at] + (gain[at] - floors[v] - positivePart(excess[v])) / stiffness[v];
      const change = next - positivePart(next - positivePart(wish)) - extent[at];
      extent[at] += change;
      load[v] += change;
      excess[v] += stiffness[v] * change;
    }
  }

  #reserve(entries: number): void {
    if (this.#filled + entries <= this.#vertex.length) return;
    const room = Math.ceil(1.5 * (this.#filled + entries));
    const [vertex, gain, extent] = [this.#vertex, this.#gain, this.#extent];
    this.#vertex = new Int32Array(room);
    this.#gain = new Float64Array(room);
    this.#extent = new Float64Array(room);
    this.#vertex.set(vertex);
    this.#gain.set(gain);
    this.#extent.set(extent);
  }
}

/** The same in any order. Two subsets that share a key cost the master a column, and no more. */
function keyOf(members: Int32Array): number {
  let key = 0;
  for (const v of members) {
    const mixed = Math.imul(v + 1, 0x9e3779b1);
    const high = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
    key += (high >>> 0) * 256 + ((high ^ mixed) >>> 24);
  }
  return key;
}
