import { ALONE, type Meter, type Partition, type Random } from "@bicluster/core";
import { GUMBEL_MASK, gumbelTable } from "../search/gumbel.js";
import { networkWork } from "../work.js";
import { groupingOf, RUN, singletons } from "./grouping.js";
import type { Network } from "./network.js";

/** What is kept of a block lies side by side, as a large network misses the cache at each block. */
const FIELDS = 4;
const ROW_MASS = 0;
const COLUMN_MASS = 1;
const MEMBERS = 2;
/** Scratch: one node's surplus into the block. */
const INTO = 3;

const NODES_PER_CHECK = 128;
const BEYOND_CACHE = 100_000;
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
  readonly #blocks: Float64Array;
  /** From `#used` on, the blocks that have no member. */
  readonly #free: Int32Array;
  #used: number;
  readonly #touched: Int32Array;

  /** Without a partition, every node begins alone. */
  constructor(network: Network, partition: Partition | undefined, meter: Meter, random: Random) {
    const { count } = network;
    this.#free = singletons(count);
    const grouping = partition ? groupingOf(partition) : { groupOf: this.#free.slice(), count };
    this.label = grouping.groupOf;
    this.#used = grouping.count;
    this.#network = network;
    this.#meter = meter;
    this.#random = random;
    this.#blocks = sumBlocks(network, this.label);
    this.#touched = new Int32Array(count + 1);
    meter.spend(networkWork.load(count));
  }

  /** How many blocks have a member. */
  get blockCount(): number {
    return this.#used;
  }

  /** Every node draws its block anew, by heat bath. */
  sweep(temperature: number): void {
    const { count, offset } = this.#network;
    for (let first = 0; first < count && !this.#meter.stoppedBy; first += NODES_PER_CHECK) {
      const end = Math.min(count, first + NODES_PER_CHECK);
      if (count >= BEYOND_CACHE) this.#prefetch(first, end);
      this.#redraw(first, end, temperature, this.#random.uint32() & GUMBEL_MASK);
      this.#meter.spend(networkWork.redraw(end - first, offset[end] - offset[first]));
    }
  }

  /** Moves nodes to their best blocks. After one visit each, only neighbours of a move are visited. */
  descend(order: Int32Array): void {
    const { count, offset, neighbour } = this.#network;
    const { label } = this;
    const queue = order.slice();
    let unvisited = count >= BEYOND_CACHE ? count : 0;
    const waiting = new Uint8Array(count).fill(1);
    for (let head = 0, tail = 0, length = count, visits = 0, pairs = 0; length > 0; ) {
      const v = queue[head];
      if (unvisited-- > 0 && v % RUN === 0) this.#prefetch(v, Math.min(count, v + RUN));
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

  /** Reads the blocks that these nodes will try. With no branch between them, the misses overlap. */
  #prefetch(first: number, end: number): void {
    const { offset, neighbour } = this.#network;
    const { label } = this;
    const blocks = this.#blocks;
    let zero = 0;
    for (let at = offset[first], last = offset[end]; at < last; at++) {
      zero += blocks[FIELDS * label[neighbour[at]] + INTO];
    }
    // Storing the sum keeps the compiler from dropping the loop.
    blocks[INTO] = zero;
  }

  #redraw(first: number, end: number, temperature: number, firstDraw: number): void {
    const { mass, absentCost } = this.#network;
    const blocks = this.#blocks;
    const touched = this.#touched;
    const gumbel = gumbelTable();
    let draw = firstDraw;
    for (let v = first; v < end; v++) {
      const perColumn = absentCost * mass[2 * v];
      const perRow = absentCost * mass[2 * v + 1];
      this.#leave(v);
      let to = ALONE;
      let best = temperature * gumbel[draw++ & GUMBEL_MASK];
      for (let k = 0, count = this.#gather(v); k < count; k++) {
        const block = touched[k];
        const gain =
          blocks[FIELDS * block + INTO] -
          perRow * blocks[FIELDS * block + ROW_MASS] -
          perColumn * blocks[FIELDS * block + COLUMN_MASS];
        const score = gain + temperature * gumbel[draw++ & GUMBEL_MASK];
        blocks[FIELDS * block + INTO] = 0;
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
    const blocks = this.#blocks;
    const touched = this.#touched;
    const perColumn = absentCost * mass[2 * v];
    const perRow = absentCost * mass[2 * v + 1];
    const from = this.label[v];
    this.#leave(v);
    const count = this.#gather(v);
    const repulsion =
      perRow * blocks[FIELDS * from + ROW_MASS] + perColumn * blocks[FIELDS * from + COLUMN_MASS];
    const stay =
      blocks[FIELDS * from + INTO] -
      repulsion +
      LEAST_GAIN * Math.abs(blocks[FIELDS * from + INTO]);
    const home = this.#blocks[FIELDS * from + MEMBERS] > 0 ? from : ALONE;
    let to = stay > 0 ? home : ALONE;
    let best = Math.max(0, stay);
    for (let k = 0; k < count; k++) {
      const block = touched[k];
      const gain =
        blocks[FIELDS * block + INTO] -
        perRow * blocks[FIELDS * block + ROW_MASS] -
        perColumn * blocks[FIELDS * block + COLUMN_MASS];
      if (gain > best && gain > LEAST_GAIN * blocks[FIELDS * block + INTO]) {
        best = gain;
        to = block;
      }
      blocks[FIELDS * block + INTO] = 0;
    }
    this.#join(v, to);
    return to !== home;
  }

  /** Fills the scratch, and returns how many blocks it lists. */
  #gather(v: number): number {
    const { offset, neighbour, surplus } = this.#network;
    const { label } = this;
    const blocks = this.#blocks;
    const touched = this.#touched;
    let count = 0;
    for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
      const block = label[neighbour[at]];
      touched[count] = block;
      count += Number(blocks[FIELDS * block + INTO] === 0);
      blocks[FIELDS * block + INTO] += surplus[at];
    }
    return count;
  }

  #leave(v: number): void {
    const { mass } = this.#network;
    const blocks = this.#blocks;
    const block = this.label[v];
    blocks[FIELDS * block + ROW_MASS] -= mass[2 * v];
    blocks[FIELDS * block + COLUMN_MASS] -= mass[2 * v + 1];
    if (--this.#blocks[FIELDS * block + MEMBERS] > 0) return;
    // Real sizes leave rounding error behind.
    blocks[FIELDS * block + ROW_MASS] = blocks[FIELDS * block + COLUMN_MASS] = 0;
    this.#free[--this.#used] = block;
  }

  #join(v: number, to: number): void {
    const { mass } = this.#network;
    const block = to === ALONE ? this.#free[this.#used++] : to;
    this.label[v] = block;
    this.#blocks[FIELDS * block + MEMBERS]++;
    this.#blocks[FIELDS * block + ROW_MASS] += mass[2 * v];
    this.#blocks[FIELDS * block + COLUMN_MASS] += mass[2 * v + 1];
  }
}

function sumBlocks({ count, mass }: Network, label: Int32Array): Float64Array {
  const blocks = new Float64Array(FIELDS * count);
  for (let v = 0; v < count; v++) {
    const at = FIELDS * label[v];
    blocks[at + MEMBERS]++;
    blocks[at + ROW_MASS] += mass[2 * v];
    blocks[at + COLUMN_MASS] += mass[2 * v + 1];
  }
  return blocks;
}
