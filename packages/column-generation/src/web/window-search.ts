import type { Meter } from "@bicluster/core";
import type { PricingProblem } from "../pricer.js";
import { rivalsOf } from "../rivals.js";
import type { SubsetValuer } from "../subset-valuer.js";
import { MassBound } from "./mass-bound.js";
import { crossing, peak } from "./parabola.js";
import { FREE, IN, OUT, Remnant } from "./remnant.js";
import type { Web } from "./web.js";
import { webValuer } from "./web-valuer.js";

export type WindowProblem = Pick<PricingProblem, "duals" | "apart" | "rules">;

/** A window is halved where its width accounts for this share of the bound's excess. */
const TOO_WIDE = 0.6;
const WORK_PER_PAIR = 9;
const WORK_PER_VERTEX = 16;

/** The masses that a node's subsets may have, and what the members so far weigh and pay. */
interface Window {
  low: number;
  high: number;
  mass: number;
  paid: number;
  /** How many vertices are free. */
  count: number;
}

/**
 * Branch and bound on the members and on a window for their mass. The profit of a subset is convex
 * in the mass that its lanes are charged for, so bounds at the window's two ends give a parabola
 * that holds all across it.
 */
export class WindowSearch {
  /** The reduced profit to beat, and the subset that has it. */
  best: number = 0;
  members: number[] | undefined;
  readonly #web: Web;
  readonly #meter: Meter;
  readonly #valuer: SubsetValuer;
  readonly #rivals: number[][];
  readonly #price: Float64Array;
  readonly #toll: number;
  readonly #mostMembers: number;
  readonly #slack: number;
  readonly #remnants: Remnant[];
  readonly #ends: readonly [MassBound, MassBound];
  readonly #state: Uint8Array;
  /** The vertices that are not free, in the order of their fixing. */
  readonly #trail: number[] = [];
  readonly #free: Int32Array;

  /** Subsets that beat the best by no more than `slack` may be missed. */
  constructor(web: Web, problem: WindowProblem, slack: number, meter: Meter) {
    const { narrow, size } = web;
    this.#web = web;
    this.#meter = meter;
    this.#valuer = webValuer(web, problem);
    this.#rivals = rivalsOf(problem.apart, narrow);
    this.#price = problem.duals.slice(narrow.first, narrow.end);
    this.#toll = problem.rules?.toll ?? 0;
    this.#mostMembers = problem.rules?.narrow.most ?? Infinity;
    this.#slack = slack;
    this.#remnants = [Remnant.of(web, problem.duals)];
    this.#ends = [new MassBound(size, this.#price), new MassBound(size, this.#price)];
    this.#state = new Uint8Array(narrow.count);
    this.#free = new Int32Array(narrow.count);
  }

  /** Searches the subsets whose first vertex in the web's order is the one at `rank`. */
  run(rank: number): void {
    const { order } = this.#web;
    this.best = 0;
    this.members = undefined;
    for (const v of order.subarray(0, rank)) this.#fix(v, OUT);
    this.#fix(order[rank], IN);
    this.#visit(1, 0, Infinity);
    this.#undo(0);
  }

  #visit(depth: number, low: number, high: number): void {
    const { lane, wide, whole } = this.#web;
    this.#remnants[depth] ??= new Remnant(wide.count, lane.length);
    const remnant = this.#remnants[depth];
    const window = { low, high, mass: 0, paid: 0, count: 0 };
    for (let parent = this.#remnants[depth - 1]; this.#survey(window); parent = remnant) {
      remnant.narrowFrom(parent, this.#state, window.low);
      const next = this.#tighten(remnant, window);
      if (next === "pruned") return;
      const mark = this.#trail.length;
      const first = this.#free[0];
      if (next === "halve") {
        const middle = (window.low + window.high) / 2;
        this.#visit(depth + 1, window.low, middle);
        this.#undo(mark);
        window.low = whole ? Math.floor(middle) + 1 : middle;
      } else if (this.#state[first] === FREE) {
        this.#fix(first, IN);
        this.#visit(depth + 1, window.low, window.high);
        this.#undo(mark);
        this.#fix(first, OUT);
      }
    }
  }

  /** Brings the window up to date, and lists the free vertices. Returns whether any choice is left. */
  #survey(window: Window): boolean {
    const { order, size, whole } = this.#web;
    const state = this.#state;
    let mass = 0;
    let paid = this.#toll;
    let members = 0;
    for (const v of this.#trail) {
      if (state[v] !== IN) continue;
      mass += size[v];
      paid += this.#price[v];
      members++;
    }
    const high = whole ? Math.floor(window.high) : window.high;
    let count = 0;
    let freeMass = 0;
    for (let rank = 0; rank < order.length; rank++) {
      const v = order[rank];
      if (state[v] !== FREE) continue;
      if (mass + size[v] > high || members >= this.#mostMembers) this.#fix(v, OUT);
      else {
        this.#free[count++] = v;
        freeMass += size[v];
      }
    }
    window.low = Math.max(whole ? Math.ceil(window.low) : window.low, mass);
    window.high = Math.min(high, mass + freeMass);
    window.mass = mass;
    window.paid = paid;
    window.count = count;
    if (window.low > window.high || this.#meter.spend(100 + 3 * order.length)) return false;
    if (count === 0) this.#reachLeaf();
    return count > 0;
  }

  /** Bounds the node, and rules out the masses and the choices that cannot beat the best. */
  #tighten(remnant: Remnant, window: Window): "pruned" | "halve" | "branch" {
    const { size, whole } = this.#web;
    const { low, high, count } = window;
    const state = this.#state;
    const free = this.#free;
    const lower = this.#ends[0];
    const upper = this.#ends[low === high ? 0 : 1];
    const left = this.#excessAt(0, remnant, window);
    const right = upper === lower ? left : this.#excessAt(1, remnant, window);
    const width = high - low;
    const bulge = whole && width <= 1 ? 0 : width * Math.max(0, lower.slope - upper.slope);
    const excess = peak(left, right, bulge);
    if (excess <= 0) return "pruned";
    for (let at = 0; at < count; at++) {
      const v = free[at];
      const atLow = lower.profit[v] - lower.slope * size[v];
      const atHigh = upper.profit[v] - upper.slope * size[v];
      if (Math.max(Math.abs(atLow), Math.abs(atHigh)) < excess) continue;
      if (peak(left - Math.max(0, atLow), right - Math.max(0, atHigh), bulge) <= 0) {
        if (state[v] === OUT) return "pruned";
        this.#fix(v, IN);
      } else if (peak(left + Math.min(0, atLow), right + Math.min(0, atHigh), bulge) <= 0) {
        if (state[v] === FREE) this.#fix(v, OUT);
      }
    }
    window.low += width * crossing(left, right, bulge);
    window.high -= width * crossing(right, left, bulge);
    const middle = (window.low + window.high) / 2;
    const divisible = window.low < middle && middle < window.high;
    return divisible && excess - Math.max(left, right) > TOO_WIDE * excess ? "halve" : "branch";
  }

  /** By how much the bound at one end of the window beats the best. */
  #excessAt(end: 0 | 1, remnant: Remnant, { low, high, mass, paid, count }: Window): number {
    const bound = this.#ends[end];
    const flow = remnant.flows[end];
    const charged = end === 0 ? low : high;
    const pairs = remnant.start[remnant.lanes] + remnant.lanes;
    this.#meter.spend(WORK_PER_PAIR * pairs + WORK_PER_VERTEX * count);
    bound.load(remnant, flow, this.#free, count);
    bound.sweep(remnant, flow, charged);
    return bound.value(this.#free, count, charged - mass) - paid - this.best - this.#slack;
  }

  #reachLeaf(): void {
    const members = this.#trail.filter((v) => this.#state[v] === IN);
    const reduced = this.#valuer.reducedProfit(members, this.#meter);
    if (reduced <= this.best) return;
    this.best = reduced;
    this.members = members;
  }

  #fix(v: number, status: typeof IN | typeof OUT): void {
    this.#state[v] = status;
    this.#trail.push(v);
    if (status !== IN) return;
    for (const rival of this.#rivals[v]) if (this.#state[rival] === FREE) this.#fix(rival, OUT);
  }

  #undo(mark: number): void {
    for (let at = mark; at < this.#trail.length; at++) this.#state[this.#trail[at]] = FREE;
    this.#trail.length = mark;
  }
}
