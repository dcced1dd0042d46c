import type { Meter } from "@bicluster/core";
import type { VertexPair } from "../pricer.js";
import { positivePart } from "./partners.js";
import { SpreadBound } from "./spread-bound.js";
import type { Surroundings } from "./surroundings.js";

const WORK_PER_NODE = 80;
const WORK_PER_LANE = 4;
const WORK_PER_ENTRY = 1.3;
const WORK_PER_CANDIDATE = 4;
const SPREAD_WORK_PER_ENTRY = 7;
/** The spread bound is due whenever the search below a node has cost this many times as much. */
const SPREAD_INTERVAL = 4;

/**
 * Branch and bound over the sets of members that hold the anchor. Only connected columns matter in
 * which every member earns more than its dual, and so any part of one earns more than its duals on
 * the lanes that suit it best. Few sets of a network pass that test. Where many do, as inside a
 * clear bicluster, the spread bound prunes.
 */
export class AnchoredSearch {
  /** The highest reduced profit found, at least 0. */
  best: number = 0;
  /** The members that have it. */
  column: number[] = [];
  /** The work of all searches so far on the sets that hold each vertex. */
  readonly effort: Float64Array;
  readonly #local: Surroundings;
  readonly #meter: Meter;
  readonly #apart: readonly VertexPair[];
  readonly #spread: SpreadBound;
  /** What the chosen members give each lane, over the background. */
  readonly #lift: Float64Array;
  /** How many of them have an edge to it. */
  readonly #held: Int32Array;
  readonly #isLive: Uint8Array;
  /** What each member would add to the earnings of the chosen ones, over a stranger. */
  readonly #appeal: Float64Array;
  readonly #chosen: number[] = [];
  /** For each depth: the lanes that one more member could make gain, then the free members. */
  #stack: Int32Array = new Int32Array(0);
  /** Lifts to restore. Subtracting would let rounding errors pile up. */
  #undo: Float64Array = new Float64Array(0);
  #undone: number = 0;
  #leastSize: number = 0;
  #workLimit: number = 0;
  #gaveUp: boolean = false;
  /** Until it first turns back, the search takes the most appealing member, to find a column. */
  #diving: boolean = true;
  /** Of the last call to `#weighLanes`. */
  #value: number = 0;

  constructor(local: Surroundings, meter: Meter, apart: readonly VertexPair[]) {
    this.effort = new Float64Array(local.vertexCount);
    this.#local = local;
    this.#meter = meter;
    this.#apart = apart;
    this.#spread = new SpreadBound(local);
    this.#lift = new Float64Array(local.lanes.length);
    this.#held = new Int32Array(local.lanes.length);
    this.#isLive = new Uint8Array(local.lanes.length);
    this.#appeal = new Float64Array(local.members.length);
  }

  /** Searches the present surroundings. Returns whether `work` was enough to finish. */
  run(work: number): boolean {
    const { laneCount, memberCount, memberSize, byMember } = this.#local;
    if (this.#undo.length < byMember.other.length)
      this.#undo = new Float64Array(byMember.other.length);
    this.#reserve(0);
    for (let lane = 0; lane < laneCount; lane++) this.#stack[lane] = lane;
    this.#leastSize = Infinity;
    for (let member = 1; member < memberCount; member++) {
      this.#stack[laneCount + member - 1] = member;
      this.#leastSize = Math.min(this.#leastSize, memberSize[member]);
    }
    this.best = 0;
    this.#gaveUp = false;
    this.#diving = true;
    this.#workLimit = this.#meter.work + work;
    this.#visit(0, 0, laneCount, laneCount + memberCount - 1, 0, 0);
    return !this.#gaveUp;
  }

  /** Adds a member. The parent's lanes begin at `lanes`, and its free members lie from `free` to `end`. */
  #visit(
    member: number,
    lanes: number,
    free: number,
    end: number,
    size: number,
    paid: number,
  ): void {
    const { memberPrice, memberSize, members } = this.#local;
    const meter = this.#meter;
    const began = meter.work;
    const ownSize = size + memberSize[member];
    const ownPaid = paid + memberPrice[member];
    this.#reserve(end);
    const met = this.#choose(member, lanes, free, end);
    const ownFree = this.#weighLanes(end, met, ownSize, end - free);
    if (this.#value - ownPaid > this.best) {
      this.best = this.#value - ownPaid;
      this.column = this.#chosen.map((chosen) => members[chosen]);
    }
    let ownEnd =
      end > free ? this.#admit(free, end, ownFree, ownSize, ownPaid + this.best) : ownFree;
    for (let boundedAt = meter.work; ownEnd > ownFree; ) {
      if (meter.stoppedBy || meter.work > this.#workLimit) {
        this.#gaveUp = true;
        break;
      }
      if (meter.work - boundedAt > SPREAD_INTERVAL * this.#spreadWork(ownEnd - ownFree)) {
        ownEnd = this.#bound(ownFree, ownEnd, ownSize, ownPaid);
        boundedAt = meter.work;
      }
      if (!this.#moveNextToEnd(ownFree, ownEnd)) break;
      ownEnd--;
      this.#visit(this.#stack[ownEnd], end, ownFree, ownEnd, ownSize, ownPaid);
    }
    this.#release(member);
    this.#diving = false;
    this.effort[members[member]] += meter.work - began;
  }

  /** Stacks the parent's lanes and the member's own from `end`, and returns where they end. */
  #choose(member: number, lanes: number, free: number, end: number): number {
    const { byMember, background, memberSize } = this.#local;
    const { start, other, weight } = byMember;
    const stack = this.#stack;
    const lift = this.#lift;
    const held = this.#held;
    const isLive = this.#isLive;
    const undo = this.#undo;
    const size = memberSize[member];
    let top = end;
    let undone = this.#undone;
    for (let at = start[member], last = start[member + 1]; at < last; at++) {
      const lane = other[at];
      undo[undone++] = lift[lane];
      lift[lane] += weight[at] + size * background[lane];
      if (weight[at] > 0) held[lane]++;
      isLive[lane] = 1;
      stack[top++] = lane;
    }
    for (let at = lanes; at < free; at++) {
      stack[top] = stack[at];
      top += 1 - isLive[stack[at]];
    }
    this.#undone = undone;
    this.#chosen.push(member);
    return top;
  }

  #release(member: number): void {
    const { start, other, weight } = this.#local.byMember;
    const lift = this.#lift;
    const held = this.#held;
    const undo = this.#undo;
    let undone = this.#undone;
    for (let at = start[member + 1] - 1, first = start[member]; at >= first; at--) {
      lift[other[at]] = undo[--undone];
      if (weight[at] > 0) held[other[at]]--;
    }
    this.#undone = undone;
    this.#chosen.pop();
  }

  /** Adds up the lanes' gains, and keeps those that still matter. Returns where they end. */
  #weighLanes(from: number, end: number, size: number, freeCount: number): number {
    const { background, heaviest, lanePrice } = this.#local;
    const stack = this.#stack;
    const lift = this.#lift;
    const isLive = this.#isLive;
    let value = 0;
    let kept = from;
    for (let at = from; at < end; at++) {
      const lane = stack[at];
      const gain = lift[lane] - size * background[lane];
      const net = gain - lanePrice[lane];
      isLive[lane] = 0;
      value += positivePart(net);
      stack[kept] = lane;
      kept += +(gain + heaviest[lane] > 0) & +(net + freeCount * heaviest[lane] > 0);
    }
    this.#value = value;
    this.#meter.spend(WORK_PER_NODE + WORK_PER_LANE * (end - from));
    return kept;
  }

  /** Stacks the parent's free members that pass the test with the chosen ones. Returns their end. */
  #admit(free: number, lanes: number, lanesEnd: number, size: number, paid: number): number {
    const { background, byLane, memberPrice } = this.#local;
    const { start, other, weight } = byLane;
    const stack = this.#stack;
    const lift = this.#lift;
    const appeal = this.#appeal;
    const leastSize = this.#leastSize;
    for (let at = free; at < lanes; at++) appeal[stack[at]] = -memberPrice[stack[at]];
    let withStranger = 0;
    let entries = 0;
    for (let place = lanes; place < lanesEnd; place++) {
      const lane = stack[place];
      const gain = lift[lane] - size * background[lane];
      const kept = positivePart(gain - leastSize * background[lane]);
      withStranger += kept;
      for (let at = start[lane], last = start[lane + 1]; at < last; at++) {
        appeal[other[at]] += positivePart(gain + weight[at]) - kept;
      }
      entries += start[lane + 1] - start[lane];
    }
    let top = lanesEnd;
    for (let at = free; at < lanes; at++) {
      stack[top] = stack[at];
      top += +(withStranger + appeal[stack[at]] > paid);
    }
    if (this.#apart.length > 0) top = this.#dropRivals(lanesEnd, top);
    // The least appealing come last. Tried first, they fail soon and burden no other branch.
    for (let at = lanesEnd + 1; at < top; at++) {
      const member = stack[at];
      let place = at;
      for (; place > lanesEnd && appeal[stack[place - 1]] < appeal[member]; place--)
        stack[place] = stack[place - 1];
      stack[place] = member;
      entries += at - place;
    }
    this.#meter.spend(
      WORK_PER_ENTRY * entries +
        WORK_PER_CANDIDATE * (lanes - free) +
        WORK_PER_LANE * (lanesEnd - lanes),
    );
    return top;
  }

  #dropRivals(from: number, end: number): number {
    const { members } = this.#local;
    const last = members[this.#chosen[this.#chosen.length - 1]];
    const rivals = this.#apart.filter((pair) => pair.includes(last)).flat();
    let kept = from;
    for (let at = from; at < end; at++) {
      if (!rivals.includes(members[this.#stack[at]])) this.#stack[kept++] = this.#stack[at];
    }
    return kept;
  }

  #spreadWork(freeCount: number): number {
    const { laneCount, memberCount, byMember } = this.#local;
    const entries = (freeCount * byMember.start[memberCount]) / memberCount;
    return WORK_PER_LANE * laneCount + SPREAD_WORK_PER_ENTRY * entries;
  }

  /** Returns where the free members end that could still beat the best: `free` if none can. */
  #bound(free: number, end: number, size: number, paid: number): number {
    const { laneCount, background, lanePrice } = this.#local;
    const spread = this.#spread;
    const { room } = spread;
    const lift = this.#lift;
    for (let lane = 0; lane < laneCount; lane++)
      room[lane] = lift[lane] - size * background[lane] - lanePrice[lane];
    this.#meter.spend(this.#spreadWork(end - free));
    const kept = spread.sift(this.#stack, free, end);
    return spread.bound(this.#stack, free, kept) - paid > this.best ? kept : free;
  }

  /** Picks a free member that an edge ties to a lane of the chosen ones, if there is one. */
  #moveNextToEnd(free: number, end: number): boolean {
    const { start, other, weight } = this.#local.byMember;
    const stack = this.#stack;
    for (let tried = 0; tried < end - free; tried++) {
      const place = this.#diving ? free + tried : end - 1 - tried;
      const member = stack[place];
      for (let at = start[member]; at < start[member + 1]; at++) {
        if (weight[at] <= 0 || this.#held[other[at]] === 0) continue;
        for (let later = place + 1; later < end; later++) stack[later - 1] = stack[later];
        stack[end - 1] = member;
        return true;
      }
    }
    return false;
  }

  #reserve(used: number): void {
    const needed = used + this.#local.laneCount + this.#local.memberCount + 1;
    if (needed <= this.#stack.length) return;
    const larger = new Int32Array(2 * needed);
    larger.set(this.#stack);
    this.#stack = larger;
  }
}
