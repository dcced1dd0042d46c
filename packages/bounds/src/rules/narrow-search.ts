import { ALONE, type Meter } from "@bicluster/core";
import type { RefitTable } from "@bicluster/core/kernels";
import type { SplitRules } from "./side-rules.js";

/** Receives a placed narrow side whose profit with a free wide side passes the floor; returns the next floor. */
export type Leaf = (labels: Int32Array, blocks: number, profit: number) => number;

export interface Search {
  /** The depth of the first vertex that takes part. */
  readonly first: number;
  /** In the table's units. */
  readonly floor: number;
  /** Whether to heed the rules that only a whole partition can keep: least sizes, and who is required. */
  readonly whole: boolean;
  readonly leaf: Leaf;
}

const UNPLACED = -2;

/** Goes through the partitions of the narrow side that keep its rules. The table is left empty. */
export class NarrowSearch {
  readonly order: Int32Array;
  /** Each vertex's profit on its own, by depth. */
  readonly solo: Float64Array;
  /** For each depth, the most that the vertices from there on can add. The caller fills it in. */
  readonly suffixProfit: Float64Array;
  readonly #table: RefitTable;
  readonly #rules: SplitRules;
  readonly #meter: Meter;
  readonly #mates: number[][];
  readonly #rivals: number[][];

  constructor(table: RefitTable, rules: SplitRules, meter: Meter) {
    const vertices = Array.from({ length: table.narrow.count }, (_, vertex) => vertex);
    const solo = vertices.map((vertex) => table.evaluate(vertex, 1)[0]);
    const partners = (lists: SplitRules["narrow"]["apart"]): number[][] =>
      vertices.map((vertex) => lists.filter((list) => list.includes(vertex)).flat());
    this.order = Int32Array.from(vertices).sort((a, b) => solo[b] - solo[a] || a - b);
    this.solo = Float64Array.from(this.order, (vertex) => solo[vertex]);
    this.suffixProfit = new Float64Array(vertices.length + 1);
    this.#table = table;
    this.#rules = rules;
    this.#meter = meter;
    this.#mates = partners(rules.narrow.together);
    this.#rivals = partners(rules.narrow.apart);
  }

  run({ first, floor: firstFloor, whole, leaf }: Search): void {
    const { order, suffixProfit } = this;
    const [table, meter] = [this.#table, this.#meter];
    const { mostBlocks, narrow } = this.#rules;
    const least = whole ? narrow.least : 1;
    const labels = new Int32Array(order.length).fill(UNPLACED);
    const members = new Int32Array(order.length + 1);
    const options = Array.from(order, (_, depth) => new Float64Array(depth + 1));
    let floor = firstFloor;

    /** `missing` vertices are still needed to bring the blocks to their least size. */
    const place = (depth: number, blocks: number, profit: number, missing: number): void => {
      if (missing > order.length - depth) return;
      if (depth === order.length) {
        floor = leaf(labels, blocks, profit);
        return;
      }
      const vertex = order[depth];
      const choices = Math.min(mostBlocks, blocks + 1);
      const changes = table.evaluate(vertex, blocks + 1);
      const gains = options[depth];
      for (let block = 0; block < choices; block++) gains[block] = changes[block];
      if (meter.spend(50 + (blocks + 3) * table.workPerBlock)) return;
      for (let block = 0; block < choices && !meter.stoppedBy; block++) {
        if (profit + gains[block] + suffixProfit[depth + 1] <= floor) continue;
        if (members[block] >= narrow.most || !this.#admits(labels, vertex, block)) continue;
        const needed = (block === blocks ? least : 0) - (members[block] < least ? 1 : 0);
        labels[vertex] = block;
        members[block]++;
        table.add(vertex, block);
        place(depth + 1, Math.max(blocks, block + 1), profit + gains[block], missing + needed);
        table.remove(vertex, block);
        members[block]--;
        labels[vertex] = UNPLACED;
      }
      // With a free wide side and blocks to spare, a block of its own serves a vertex no worse.
      const mayBeAlone = whole ? !narrow.required[vertex] : order.length - first > mostBlocks;
      if (!mayBeAlone || profit + suffixProfit[depth + 1] <= floor) return;
      labels[vertex] = ALONE;
      place(depth + 1, blocks, profit, missing);
      labels[vertex] = UNPLACED;
    };

    place(first, 0, 0, 0);
    table.clear(order.length);
  }

  #admits(labels: Int32Array, vertex: number, block: number): boolean {
    for (const rival of this.#rivals[vertex]) if (labels[rival] === block) return false;
    for (const mate of this.#mates[vertex])
      if (labels[mate] !== UNPLACED && labels[mate] !== block) return false;
    return true;
  }
}
