import { positivePart } from "./partners.js";
import type { Surroundings } from "./surroundings.js";

/** A bound that lets every edge count, and spreads each member's dual over its edges. */
export class SpreadBound {
  /** What each lane could gain at best. The caller sets it to the lane's gain so far. */
  readonly room: Float64Array;
  readonly #local: Surroundings;

  constructor(local: Surroundings) {
    this.#local = local;
    this.room = new Float64Array(local.lanes.length);
  }

  /** Drops from `free[from … end − 1]` those who cannot pay their duals. Returns the new end. */
  sift(free: Int32Array, from: number, end: number): number {
    const { memberPrice } = this.#local;
    for (let at = from; at < end; at++) this.#count(free[at], 1);
    let kept = from;
    for (let at = from; at < end; at++) {
      if (this.#payable(free[at]) > memberPrice[free[at]]) free[kept++] = free[at];
      else this.#count(free[at], -1);
    }
    return kept;
  }

  /** After `sift`: bounds the lanes' gains less the duals of those who join. */
  bound(free: Int32Array, from: number, end: number): number {
    const { memberPrice, byMember, laneCount } = this.#local;
    const { start, other, weight } = byMember;
    const { room } = this;
    // A dual is charged wherever a lane still has something to lose.
    for (let place = from; place < end; place++) {
      const member = free[place];
      const payable = this.#payable(member);
      const rate = payable > memberPrice[member] ? memberPrice[member] / payable : 1;
      for (let at = start[member], last = start[member + 1]; at < last; at++) {
        room[other[at]] -= rate * positivePart(lesser(weight[at], room[other[at]]));
      }
    }
    let total = 0;
    for (let lane = 0; lane < laneCount; lane++) total += positivePart(room[lane]);
    return total;
  }

  #count(member: number, sign: number): void {
    const { start, other, weight } = this.#local.byMember;
    const { room } = this;
    for (let at = start[member], end = start[member + 1]; at < end; at++) {
      room[other[at]] += sign * positivePart(weight[at]);
    }
  }

  #payable(member: number): number {
    const { start, other, weight } = this.#local.byMember;
    const { room } = this;
    let payable = 0;
    for (let at = start[member], end = start[member + 1]; at < end; at++) {
      payable += positivePart(lesser(weight[at], room[other[at]]));
    }
    return payable;
  }
}

function lesser(a: number, b: number): number {
  return a - positivePart(a - b);
}
