import { ALONE, type Meter, type Partition, type Random } from "@bicluster/core";
import { GUMBEL_MASK, gumbelTable } from "../search/gumbel.js";
import { networkWork } from "../work.js";
import { groupingOf } from "./grouping.js";
import type { Network } from "./network.js";

const NODES_PER_CHECK = 128;
/** A node moves only for more than this share of its listed surplus, which rounding cannot fake. */
const LEAST_GAIN = 1e-12;

/**
 * Moves single nodes of a network between blocks. It holds no table over blocks, so any number of
 * them costs nothing. Every node has a block here, so that others can join one that is alone.
 */
export class Mover {
  readonly label: Int32Array;
  readonly #network: Network;
  readonly #meter: Meter;
  readonly #random: Random;
  readonly #blockMass: Float64Array;
  readonly #members: Int32Array;
  readonly #free: Int32Array;
  #freeCount: number = 0;
  /** Scratch: one node's surplus into each block that it touches. */
  readonly #into: Float64Array;
  readonly #touched: Int32Array;

  constructor(network: Network, partition: Partition, meter: Meter, random: Random) {
    const { count, mass } = network;
    const grouping = groupingOf(
      partition,
      partition.reduce((most, block) => Math.max(most, block), 0) + 1,
    );
    this.label = grouping.groupOf;
    this.#network = network;
    this.#meter = meter;
    this.#random = random;
    this.#blockMass = new Float64Array(2 * count);
    this.#members = new Int32Array(count);
    this.#free = new Int32Array(count);
    this.#into = new Float64Array(count);
    this.#touched = new Int32Array(count + 1);
    for (let v = 0; v < count; v++) {
      const block = this.label[v];
      this.#members[block]++;
      this.#blockMass[2 * block] += mass[2 * v];
      this.#blockMass[2 * block + 1] += mass[2 * v + 1];
    }
    for (let block = grouping.count; block < count; block++) this.#free[this.#freeCount++] = block;
    meter.spend(networkWork.load(count));
  }

  /** Every node draws its block anew, by heat bath. */
  sweep(temperature: number): void {
    const { count, offset } = this.#network;
    for (let first = 0; first < count && !this.#meter.stoppedBy; first += NODES_PER_CHECK) {
      const end = Math.min(count, first + NODES_PER_CHECK);
      this.#redraw(first, end, temperature);
      this.#meter.spend(networkWork.redraw(end - first, offset[end] - offset[first]));
    }
  }

  /** Moves nodes to their best blocks. After one visit each, only neighbours of a move are visited. */
  descend(order: Int32Array): void {
    const { count, offset, neighbour } = this.#network;
    const { label } = this;
    const queue = order.slice();
    const waiting = new Uint8Array(count).fill(1);
    for (let head = 0, tail = 0, length = count, visits = 0, pairs = 0; length > 0; ) {
      const v = queue[head];
      if (++head === count) head = 0;
      length--;
      waiting[v] = 0;
      pairs += offset[v + 1] - offset[v];
      if (this.#improve(v)) {
        for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
          const other = neighbour[at];
          if (waiting[other] || label[other] === label[v]) continue;
          waiting[other] = 1;
          queue[tail] = other;
          if (++tail === count) tail = 0;
          length++;
        }
      }
      if (++visits < NODES_PER_CHECK && length > 0) continue;
      if (this.#meter.spend(networkWork.visit(visits, pairs))) return;
      visits = pairs = 0;
    }
  }

  #redraw(first: number, end: number, temperature: number): void {
    const { mass, absentCost } = this.#network;
    const blockMass = this.#blockMass;
    const into = this.#into;
    const touched = this.#touched;
    const gumbel = gumbelTable();
    let draw = this.#random.uint32() & GUMBEL_MASK;
    for (let v = first; v < end; v++) {
      const perColumn = absentCost * mass[2 * v];
      const perRow = absentCost * mass[2 * v + 1];
      this.#leave(v);
      let to = ALONE;
      let best = temperature * gumbel[draw++ & GUMBEL_MASK];
      for (let k = 0, count = this.#gather(v); k < count; k++) {
        const block = touched[k];
        const gain =
          into[block] - perRow * blockMass[2 * block] - perColumn * blockMass[2 * block + 1];
        const score = gain + temperature * gumbel[draw++ & GUMBEL_MASK];
        into[block] = 0;
        if (score <= best) continue;
        best = score;
        to = block;
      }
      this.#join(v, to);
    }
  }

  /** Returns whether the node moved. */
  #improve(v: number): boolean {
    const { mass, absentCost } = this.#network;
    const blockMass = this.#blockMass;
    const into = this.#into;
    const touched = this.#touched;
    const perColumn = absentCost * mass[2 * v];
    const perRow = absentCost * mass[2 * v + 1];
    const from = this.label[v];
    this.#leave(v);
    const count = this.#gather(v);
    const repulsion = perRow * blockMass[2 * from] + perColumn * blockMass[2 * from + 1];
    const stay = into[from] - repulsion + LEAST_GAIN * Math.abs(into[from]);
    const home = this.#members[from] > 0 ? from : ALONE;
    let to = stay > 0 ? home : ALONE;
    let best = Math.max(0, stay);
    for (let k = 0; k < count; k++) {
      const block = touched[k];
      const gain =
        into[block] - perRow * blockMass[2 * block] - perColumn * blockMass[2 * block + 1];
      if (gain > best && gain > LEAST_GAIN * into[block]) {
        best = gain;
        to = block;
      }
      into[block] = 0;
    }
    this.#join(v, to);
    return to !== home;
  }

  /** Fills the scratch, and returns how many blocks it lists. */
  #gather(v: number): number {
    const { offset, neighbour, surplus } = this.#network;
    const { label } = this;
    const into = this.#into;
    const touched = this.#touched;
    let count = 0;
    for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
      const block = label[neighbour[at]];
      touched[count] = block;
      count += Number(into[block] === 0);
      into[block] += surplus[at];
    }
    return count;
  }

  #leave(v: number): void {
    const { mass } = this.#network;
    const blockMass = this.#blockMass;
    const block = this.label[v];
    blockMass[2 * block] -= mass[2 * v];
    blockMass[2 * block + 1] -= mass[2 * v + 1];
    if (--this.#members[block] > 0) return;
    // Real sizes leave rounding error behind.
    blockMass[2 * block] = blockMass[2 * block + 1] = 0;
    this.#free[this.#freeCount++] = block;
  }

  #join(v: number, to: number): void {
    const { mass } = this.#network;
    const block = to === ALONE ? this.#free[--this.#freeCount] : to;
    this.label[v] = block;
    this.#members[block]++;
    this.#blockMass[2 * block] += mass[2 * v];
    this.#blockMass[2 * block + 1] += mass[2 * v + 1];
  }
}
