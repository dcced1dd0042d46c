import {
  ALONE,
  type Instance,
  type Meter,
  normalise,
  type Partition,
  type Random,
} from "@bicluster/core";
import { RefitTable } from "@bicluster/core/kernels";
import { refitWork } from "../work.js";
import { type Annealer, type Schedule, temperatureAt } from "./annealer.js";
import { GUMBEL_MASK, gumbelTable } from "./gumbel.js";

/** In the table's units: at zero, this much noise still breaks ties at random. */
const TIE_BREAKING = 0.01;

/**
 * Anneals the narrow side alone; the wide side answers every move at its best. A hub can so take
 * its leaves along, and a column of tall data its thousands of rows.
 */
export class RefitAnnealer implements Annealer {
  readonly #instance: Instance;
  readonly #meter: Meter;
  readonly #random: Random;
  readonly #table: RefitTable;
  readonly #typicalUnits: number;
  readonly #mostBlocks: number;
  readonly #label: Int32Array;
  readonly #members: Int32Array;
  /** Blocks from here on are empty. */
  #blocks: number = 0;

  constructor(
    instance: Instance,
    typicalWeight: number,
    meter: Meter,
    random: Random,
    mostBlocks: number = Infinity,
  ) {
    this.#mostBlocks = mostBlocks;
    this.#instance = instance;
    this.#meter = meter;
    this.#random = random;
    this.#table = new RefitTable(instance, "rounded");
    this.#typicalUnits = typicalWeight / this.#table.unit;
    this.#label = new Int32Array(this.#table.narrow.count);
    this.#members = new Int32Array(this.#label.length + 1);
    meter.spend(refitWork.fill(instance.rows * instance.columns));
  }

  anneal(start: Partition | undefined, schedule: Schedule): Partition {
    const { first, end } = this.#table.narrow;
    const best = start
      ? normalise(this.#instance, start).slice(first, end)
      : this.#label.map(() => this.#random.below(schedule.blocks));
    this.#load(best);
    let profit = 0;
    let bestProfit = 0;
    for (let sweep = 0, before = -1; !this.#meter.stoppedBy; sweep++) {
      if (sweep > schedule.sweeps && profit <= before) break;
      before = profit;
      const temperature = temperatureAt(schedule, sweep) * this.#typicalUnits;
      for (let vertex = 0; vertex < best.length && !this.#meter.stoppedBy; vertex++) {
        profit += this.#redraw(vertex, Math.max(temperature, TIE_BREAKING));
        if (profit <= bestProfit) continue;
        bestProfit = profit;
        best.set(this.#label);
      }
    }
    this.#load(best);
    return this.#table.partition(best, this.#blocks);
  }

  release(): void {
    this.#table.release();
  }

  /** A vertex that is alone enters the table with its first move. */
  #load(labels: Int32Array): void {
    const table = this.#table;
    table.clear(this.#blocks);
    this.#members.fill(0);
    this.#label.set(labels);
    this.#blocks = 0;
    labels.forEach((block, vertex) => {
      if (block === ALONE) return;
      table.add(vertex, block);
      this.#members[block]++;
      this.#blocks = Math.max(this.#blocks, block + 1);
    });
    this.#meter.spend(
      refitWork.load(table.lanes, this.#blocks) + labels.length * table.workPerBlock,
    );
  }

  #redraw(vertex: number, temperature: number): number {
    const table = this.#table;
    const members = this.#members;
    const from = this.#label[vertex];
    if (from !== ALONE) {
      table.remove(vertex, from);
      members[from]--;
    }
    let empty = 0;
    while (members[empty] > 0) empty++;
    const mayOpen = empty < this.#mostBlocks;
    const blocks = Math.max(this.#blocks, mayOpen ? empty + 1 : 0);
    const profits = table.evaluate(vertex, blocks);
    const gumbel = gumbelTable();
    const draw = this.#random.uint32() & GUMBEL_MASK;
    let to = mayOpen ? empty : ALONE;
    let best = mayOpen ? -Infinity : temperature * gumbel[(draw + blocks) & GUMBEL_MASK];
    for (let block = 0; block < blocks; block++) {
      if (members[block] === 0 && block !== empty) continue;
      const score = profits[block] + temperature * gumbel[(draw + block) & GUMBEL_MASK];
      if (score <= best) continue;
      best = score;
      to = block;
    }
    if (to !== ALONE) {
      table.add(vertex, to);
      members[to]++;
    }
    this.#label[vertex] = to;
    this.#blocks = blocks;
    while (members[this.#blocks - 1] === 0) this.#blocks--;
    this.#meter.spend(refitWork.redraw(blocks, table.workPerBlock));
    return (to === ALONE ? 0 : profits[to]) - (from === ALONE ? 0 : profits[from]);
  }
}
