import type { Random } from "@bicluster/core";
import type { Limits } from "@bicluster/core/internal";
import { IndexSet } from "./index-set.js";
import type { Pressure } from "./pressure.js";
import type { RuledNetwork } from "./ruled-network.js";

/**
 * Fines each block for every row and column by which it misses the nearest lawful state: within
 * the size limits, or no bicluster at all. Each side of each block has its own rate, which hovers
 * about what breaking its limit would earn, so that members can still be exchanged.
 */
export class SizeFines {
  readonly blocks: number;
  /** How many blocks are fined. */
  unlawful: number = 0;
  /** At 2b + side: how much block b's fine would rise if one ordinary vertex joined it. */
  readonly entry: Float64Array;
  /** Whether an ordinary vertex is one that may not stand alone, as 0 or 1. */
  readonly ordinary: number;
  readonly #limits: Float64Array;
  /** At 2b + side: the block's members, and the fine for each one too many or too few. */
  readonly #heads: Int32Array;
  readonly #rate: Float64Array;
  readonly #required: Int32Array;
  /** A pinned block must become a bicluster. */
  readonly #pinned: Uint8Array;
  readonly #fine: Float64Array;
  readonly #empty: IndexSet;
  readonly #wanting: readonly IndexSet[];
  readonly #roomy: readonly IndexSet[];

  constructor(blocks: number, { least, most }: Limits, assignAll: boolean) {
    this.blocks = blocks;
    this.entry = new Float64Array(2 * blocks);
    this.ordinary = Number(assignAll);
    this.#limits = Float64Array.of(...least, ...most);
    this.#heads = new Int32Array(2 * blocks);
    this.#rate = new Float64Array(2 * blocks);
    this.#required = new Int32Array(blocks);
    this.#pinned = new Uint8Array(blocks);
    this.#fine = new Float64Array(blocks);
    this.#empty = new IndexSet(blocks);
    this.#wanting = [new IndexSet(blocks), new IndexSet(blocks)];
    this.#roomy = [new IndexSet(blocks), new IndexSet(blocks)];
  }

  /** How much the block's fine would rise if the node joined it (`sign` 1) or left it (−1). */
  change({ heads, required }: RuledNetwork, v: number, block: number, sign: number): number {
    const rows = this.#heads[2 * block] + sign * heads[2 * v];
    const columns = this.#heads[2 * block + 1] + sign * heads[2 * v + 1];
    const placed = this.#required[block] + sign * required[v];
    return this.#fineFor(block, rows, columns, placed) - this.#fine[block];
  }

  add({ heads, required }: RuledNetwork, v: number, block: number, sign: number): void {
    this.#heads[2 * block] += sign * heads[2 * v];
    this.#heads[2 * block + 1] += sign * heads[2 * v + 1];
    this.#required[block] += sign * required[v];
    this.#review(block);
  }

  pin(block: number): void {
    this.#pinned[block] = 1;
    this.#review(block);
  }

  /** Pins the blocks whose members have to be somewhere, and would else drift from one to another. */
  pinRequired(): void {
    for (let block = 0; block < this.blocks; block++)
      if (this.#required[block] > 0) this.pin(block);
  }

  /** Raises the rates of broken limits, and lowers the others. */
  adapt({ rise, fall, opening, lowest }: Pressure): void {
    const [heads, rate, limits] = [this.#heads, this.#rate, this.#limits];
    for (let block = 0; block < this.blocks; block++) {
      const fined = this.#fine[block] > 0;
      const unused = !fined && heads[2 * block] * heads[2 * block + 1] === 0;
      const short = fined && (heads[2 * block] < limits[0] || heads[2 * block + 1] < limits[1]);
      for (let side = 0, at = 2 * block; side < 2; side++, at++) {
        const factor = short || heads[at] > limits[2 + side] ? rise : fall;
        rate[at] =
          unused || rate[at] === 0 ? opening[side] : Math.max(lowest[side], rate[at] * factor);
      }
      this.#review(block);
    }
  }

  /** Writes a few blocks that a node should try whether or not it has neighbours there. */
  suggest(
    { heads, required }: RuledNetwork,
    v: number,
    target: Int32Array,
    random: Random,
  ): number {
    const side = heads[2 * v] > 0 ? 0 : 1;
    let count = 0;
    if (this.#empty.size > 0) target[count++] = this.#empty.draw(random);
    if (this.#wanting[side].size > 0) target[count++] = this.#wanting[side].draw(random);
    if (required[v] === 0) return count;
    const roomy = this.#roomy[side];
    target[count++] = roomy.size > 0 ? roomy.draw(random) : random.below(this.blocks);
    return count;
  }

  #fineFor(block: number, rows: number, columns: number, required: number): number {
    const limits = this.#limits;
    const perRow = this.#rate[2 * block];
    const perColumn = this.#rate[2 * block + 1];
    let excess = 0;
    if (rows > limits[2]) excess += perRow * (rows - limits[2]);
    if (columns > limits[3]) excess += perColumn * (columns - limits[3]);
    let filling = 0;
    if (rows < limits[0]) filling += perRow * (limits[0] - rows);
    if (columns < limits[1]) filling += perColumn * (limits[1] - columns);
    if (filling === 0 || this.#pinned[block]) return excess + filling;
    const emptying =
      required > 0
        ? perRow * rows + perColumn * columns
        : Math.min(perRow * rows, perColumn * columns);
    return excess + Math.min(filling, emptying);
  }

  #review(block: number): void {
    const limits = this.#limits;
    const rows = this.#heads[2 * block];
    const columns = this.#heads[2 * block + 1];
    const required = this.#required[block];
    const fine = this.#fineFor(block, rows, columns, required);
    this.unlawful += Number(fine > 0) - Number(this.#fine[block] > 0);
    this.#fine[block] = fine;
    this.entry[2 * block] =
      this.#fineFor(block, rows + 1, columns, required + this.ordinary) - fine;
    this.entry[2 * block + 1] =
      this.#fineFor(block, rows, columns + 1, required + this.ordinary) - fine;
    this.#empty.include(block, rows + columns === 0);
    this.#wanting[0].include(block, fine > 0 && rows < limits[0]);
    this.#wanting[1].include(block, fine > 0 && columns < limits[1]);
    this.#roomy[0].include(block, columns > 0 && rows < limits[2]);
    this.#roomy[1].include(block, rows > 0 && columns < limits[3]);
  }
}
