import { ALONE } from "@bicluster/core";
import type { RefitTable } from "@bicluster/core/kernels";
import { type Grouping, membersOf, singletons } from "../network/grouping.js";
import { refitWork } from "../work.js";
import type { Gains } from "./gains.js";

/** Gains for groups of narrow vertices, with the wide side's best reply priced in. */
export class RefitGains implements Gains {
  readonly listsAll: boolean = true;
  readonly blocks: Int32Array;
  readonly gains: Float64Array;
  work: number;
  readonly #table: RefitTable;
  readonly #label: Int32Array;
  readonly #first: Int32Array;
  readonly #members: Int32Array;

  /** The table's first `blocks` blocks must be empty. */
  constructor(table: RefitTable, nodes: Grouping, label: Int32Array, blocks: number) {
    this.blocks = singletons(blocks);
    this.gains = new Float64Array(blocks);
    this.work = refitWork.load(table.lanes, blocks);
    this.#table = table;
    this.#label = label;
    ({ first: this.#first, members: this.#members } = membersOf(nodes));
    for (let v = 0; v < label.length; v++) this.move(v, ALONE, label[v]);
  }

  list(v: number): number {
    const table = this.#table;
    const { gains } = this;
    const count = gains.length;
    const members = this.#members.subarray(this.#first[v], this.#first[v + 1]);
    this.move(v, this.#label[v], ALONE);
    const ofFirst = table.evaluate(members[0], count);
    for (let block = 0; block < count; block++) gains[block] = ofFirst[block] * table.unit;
    // Each further member joins a block that holds the earlier ones.
    for (let block = 0; block < count && members.length > 1; block++) {
      for (let k = 1; k < members.length; k++) {
        table.add(members[k - 1], block);
        gains[block] += table.evaluate(members[k], count)[block] * table.unit;
      }
      for (let k = 1; k < members.length; k++) table.remove(members[k - 1], block);
    }
    this.move(v, ALONE, this.#label[v]);
    this.work += (1 + count * (members.length - 1)) * refitWork.redraw(count, table.workPerBlock);
    return count;
  }

  move(v: number, from: number, to: number): void {
    for (let k = this.#first[v]; k < this.#first[v + 1]; k++) {
      if (from !== ALONE) this.#table.remove(this.#members[k], from);
      if (to !== ALONE) this.#table.add(this.#members[k], to);
    }
  }
}
