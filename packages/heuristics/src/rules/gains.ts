import { ALONE } from "@bicluster/core";
import type { Network } from "../network/network.js";
import { ruledWork } from "../work.js";

/** Prices the blocks that a node may join, in a partition with a fixed number of blocks. */
export interface Gains {
  /** Whether `list` tries every block, and so needs no suggestions. */
  readonly listsAll: boolean;
  readonly blocks: Int32Array;
  /** What the node earns in each of `blocks`, over standing alone. */
  readonly gains: Float64Array;
  /** The steps taken since this was last set to 0. */
  work: number;
  /** Completes the first `suggested` of `blocks` with others worth trying, and returns the count. */
  list(v: number, suggested: number): number;
  /** Follows a change of the node's label. */
  move(v: number, from: number, to: number): void;
}

/** A table pays up to this many blocks, and this many more for each pair of a mean node. */
const TABLE_BLOCKS = 8;
const TABLE_BLOCKS_PER_PAIR = 2;
/** Room for a node's own block and the suggested ones. */
const SUGGESTIONS = 4;

/**
 * Gains from the network's lists. With few blocks, each node's surplus into each is kept in a
 * table; with many, it is summed up anew at each visit.
 */
export class NetworkGains implements Gains {
  readonly listsAll: boolean;
  readonly blocks: Int32Array;
  readonly gains: Float64Array;
  work: number = 0;
  readonly #network: Network;
  readonly #label: Int32Array;
  readonly #blockCount: number;
  readonly #blockMass: Float64Array;
  /** The whole table, or scratch for one node. */
  readonly #into: Float64Array;
  readonly #listed: Uint8Array;

  constructor(network: Network, label: Int32Array, blockCount: number) {
    const { count, offset } = network;
    this.listsAll = blockCount <= TABLE_BLOCKS + (TABLE_BLOCKS_PER_PAIR * offset[count]) / count;
    this.blocks = Int32Array.from({ length: blockCount + SUGGESTIONS }, (_, block) => block);
    this.gains = new Float64Array(this.blocks.length);
    this.#network = network;
    this.#label = label;
    this.#blockCount = blockCount;
    this.#blockMass = new Float64Array(2 * blockCount);
    this.#into = new Float64Array(this.listsAll ? count * blockCount : blockCount);
    this.#listed = new Uint8Array(blockCount);
    for (let v = 0; v < count; v++) this.move(v, ALONE, label[v]);
  }

  list(v: number, suggested: number): number {
    const { mass, inner, absentCost } = this.#network;
    const { blocks, gains, listsAll } = this;
    const into = this.#into;
    const blockMass = this.#blockMass;
    const from = this.#label[v];
    const perColumn = absentCost * mass[2 * v];
    const perRow = absentCost * mass[2 * v + 1];
    const ownBackground = perRow * mass[2 * v];
    const own = inner[v] - ownBackground;
    const count = listsAll ? this.#blockCount : this.#gather(v, suggested);
    const line = listsAll ? v * count : 0;
    for (let k = 0; k < count; k++) {
      const block = blocks[k];
      const background = perRow * blockMass[2 * block] + perColumn * blockMass[2 * block + 1];
      gains[k] = own + into[line + block] - background + (block === from ? 2 * ownBackground : 0);
    }
    if (!listsAll) for (let k = 0; k < count; k++) into[blocks[k]] = this.#listed[blocks[k]] = 0;
    return count;
  }

  move(v: number, from: number, to: number): void {
    if (from !== ALONE) this.#add(v, from, -1);
    if (to !== ALONE) this.#add(v, to, 1);
  }

  #gather(v: number, suggested: number): number {
    const { offset, neighbour, surplus } = this.#network;
    const { blocks } = this;
    const label = this.#label;
    const into = this.#into;
    const listed = this.#listed;
    if (label[v] !== ALONE) blocks[suggested] = label[v];
    let count = 0;
    for (let k = 0, end = suggested + Number(label[v] !== ALONE); k < end; k++) {
      blocks[count] = blocks[k];
      count += 1 - listed[blocks[k]];
      listed[blocks[k]] = 1;
    }
    for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
      const block = label[neighbour[at]];
      if (block === ALONE) continue;
      blocks[count] = block;
      count += 1 - listed[block];
      listed[block] = 1;
      into[block] += surplus[at];
    }
    this.work += ruledWork.gather(offset[v + 1] - offset[v]);
    return count;
  }

  #add(v: number, block: number, sign: number): void {
    const { offset, neighbour, surplus, mass } = this.#network;
    this.#blockMass[2 * block] += sign * mass[2 * v];
    this.#blockMass[2 * block + 1] += sign * mass[2 * v + 1];
    if (!this.listsAll) return;
    const into = this.#into;
    const stride = this.#blockCount;
    for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
      into[neighbour[at] * stride + block] += sign * surplus[at];
    }
    this.work += ruledWork.update(offset[v + 1] - offset[v]);
  }
}
