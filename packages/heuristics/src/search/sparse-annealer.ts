import {
  ALONE,
  allAlone,
  type Instance,
  type Meter,
  normalise,
  type Partition,
  type Random,
  vertexCount,
} from "@bicluster/core";
import { sparseWork } from "../work.js";
import { type Annealer, type Schedule, temperatureAt } from "./annealer.js";
import { GUMBEL_MASK, gumbelTable } from "./gumbel.js";

const MOST_QUENCH_SWEEPS = 4;
/** At zero, this much noise still breaks ties at random. */
const TIE_BREAKING = 1e-9;
const VERTICES_PER_CHECK = 64;

/**
 * Heat-bath annealing on the adjacency lists, in exact arithmetic. It holds no table over blocks,
 * so any number of them costs nothing.
 */
export class SparseAnnealer implements Annealer {
  readonly #instance: Instance;
  readonly #typicalWeight: number;
  readonly #meter: Meter;
  readonly #random: Random;
  /** Every vertex has a block here, so that others can join one that is alone. */
  readonly #label: Int32Array;
  /** The size of each block's rows at 2b, and of its columns at 2b + 1. */
  readonly #mass: Float64Array;
  readonly #members: Int32Array;
  readonly #free: Int32Array;
  #freeCount: number = 0;
  /** Scratch: what the listed pairs add to the background weight into each touched block. */
  readonly #surplus: Float64Array;
  readonly #touched: Int32Array;

  constructor(instance: Instance, typicalWeight: number, meter: Meter, random: Random) {
    const count = vertexCount(instance);
    this.#instance = instance;
    this.#typicalWeight = typicalWeight;
    this.#meter = meter;
    this.#random = random;
    this.#label = new Int32Array(count);
    this.#mass = new Float64Array(2 * count);
    this.#members = new Int32Array(count);
    this.#free = new Int32Array(count);
    this.#surplus = new Float64Array(count);
    this.#touched = new Int32Array(instance.start.length);
  }

  /** Returns the last state: in a large network, no earlier one is better everywhere. */
  anneal(start: Partition | undefined, schedule: Schedule): Partition {
    this.#load(start ? normalise(this.#instance, start) : allAlone(this.#instance));
    const count = this.#label.length;
    const offset = this.#instance.start;
    for (let sweep = 0; sweep < schedule.sweeps + MOST_QUENCH_SWEEPS; sweep++) {
      const temperature =
        Math.max(temperatureAt(schedule, sweep), TIE_BREAKING) * this.#typicalWeight;
      for (let first = 0; first < count; first += VERTICES_PER_CHECK) {
        const end = Math.min(count, first + VERTICES_PER_CHECK);
        this.#redraw(first, end, temperature);
        const work = sparseWork.redraw(end - first, offset[end] - offset[first]);
        if (this.#meter.spend(work)) return this.#label.slice();
      }
    }
    return this.#label.slice();
  }

  release(): void {}

  #load(partition: Partition): void {
    const { rows, size } = this.#instance;
    const mass = this.#mass.fill(0);
    const members = this.#members.fill(0);
    let blocks = 0;
    for (let row = 0; row < rows; row++) blocks = Math.max(blocks, partition[row] + 1);
    for (let v = 0; v < partition.length; v++) {
      const block = partition[v] === ALONE ? blocks++ : partition[v];
      this.#label[v] = block;
      members[block]++;
      mass[2 * block + (v < rows ? 0 : 1)] += size[v];
    }
    this.#freeCount = 0;
    while (blocks < partition.length) this.#free[this.#freeCount++] = blocks++;
  }

  #redraw(first: number, end: number, temperature: number): void {
    const { rows, start: offset, neighbour, weight, size, absentCost } = this.#instance;
    const [label, mass, members, free] = [this.#label, this.#mass, this.#members, this.#free];
    const surplus = this.#surplus;
    const touched = this.#touched;
    const gumbel = gumbelTable();
    let draw = this.#random.uint32() & GUMBEL_MASK;
    for (let v = first; v < end; v++) {
      const side = v < rows ? 0 : 1;
      const background = absentCost * size[v];
      const from = label[v];
      mass[2 * from + side] -= size[v];
      if (--members[from] === 0) free[this.#freeCount++] = from;
      let count = 0;
      for (let at = offset[v], last = offset[v + 1]; at < last; at++) {
        const other = neighbour[at];
        const block = label[other];
        touched[count] = block;
        count += Number(surplus[block] === 0);
        surplus[block] += weight[at] + background * size[other];
      }
      let to = ALONE;
      let best = temperature * gumbel[draw++ & GUMBEL_MASK];
      for (let k = 0; k < count; k++) {
        const block = touched[k];
        const gain = surplus[block] - background * mass[2 * block + 1 - side];
        const score = gain + temperature * gumbel[draw++ & GUMBEL_MASK];
        surplus[block] = 0;
        if (score <= best) continue;
        best = score;
        to = block;
      }
      if (to === ALONE) to = free[--this.#freeCount];
      label[v] = to;
      members[to]++;
      mass[2 * to + side] += size[v];
    }
  }
}
