import { type Instance, type Meter, normalise, type Partition, type Random } from "@bicluster/core";
import { isPlain } from "@bicluster/core/kernels";
import { type Annealer, biclusterCount, type Schedule, temperatureAt } from "./annealer.js";
import { type HeatBathKernel, plainKernel } from "./heat-bath-kernel.js";
import { simdKernel } from "./heat-bath-simd.js";
import { type HeatBathTables, heatBathTables, MOVES, PROFIT, SEED } from "./heat-bath-tables.js";

const SWEEPS_PER_STAGE = 16;
const QUENCH_SWEEPS = 4;

/** Heat-bath annealing that redraws a whole side at once, on dense 16-bit tables. */
export class DenseAnnealer implements Annealer {
  knownCost: number | undefined;
  readonly #instance: Instance;
  readonly #meter: Meter;
  readonly #random: Random;
  readonly #tables: HeatBathTables;
  readonly #kernel: HeatBathKernel;
  readonly #typicalUnits: number;
  readonly #best: Int16Array;

  /** The typical weight is `typicalUnits` in the tables, a whole number. */
  constructor(
    instance: Instance,
    typicalWeight: number,
    typicalUnits: number,
    meter: Meter,
    random: Random,
  ) {
    const tables = heatBathTables(instance);
    const scale = typicalUnits / typicalWeight;
    this.#instance = instance;
    this.#meter = meter;
    this.#random = random;
    this.#typicalUnits = typicalUnits;
    this.#tables = tables;
    this.#kernel = tables.simd
      ? simdKernel(tables.simd, tables, instance, scale)
      : plainKernel(tables, instance, scale);
    this.#best = new Int16Array(tables.stride);
  }

  /** From scratch all gains are zero, so the first draw deals the rows out at random. */
  anneal(start: Partition | undefined, schedule: Schedule): Partition {
    const kernel = this.#kernel;
    const { sides, arrays } = this.#tables;
    const { counters, label } = arrays;
    const blocks = this.#load(start && normalise(this.#instance, start), schedule.blocks);
    this.#best.set(label);
    let profit = 0;
    let bestProfit = 0;
    const stage = Math.max(1, Math.min(SWEEPS_PER_STAGE, schedule.sweeps >> 4));
    for (let sweep = 0; sweep < schedule.sweeps + QUENCH_SWEEPS; sweep++) {
      let work = 0;
      if (sweep % stage === 0 || sweep === schedule.sweeps) {
        counters[SEED] = this.#random.uint32();
        kernel.setTemperature(temperatureAt(schedule, sweep) * this.#typicalUnits);
        work += 500;
      }
      for (let side = 0; side < 2; side++) {
        kernel.resample(side, blocks);
        profit += counters[PROFIT];
        work +=
          40 +
          (sides[side].padded * blocks) / 16 +
          counters[MOVES] * (8 + sides[1 - side].padded / 14);
        if (profit <= bestProfit) continue;
        bestProfit = profit;
        this.#best.set(label);
      }
      if (this.#meter.spend(work)) break;
    }
    const { rows, start: listed } = this.#instance;
    const exact = !start && isPlain(this.#instance);
    this.knownCost = exact ? listed[rows] - bestProfit / this.#typicalUnits : undefined;
    return this.#bestPartition();
  }

  release(): void {
    this.#tables.release();
  }

  /** Returns how many blocks are on offer, the one for being alone included. */
  #load(partition: Partition | undefined, wanted: number): number {
    const { sides, stride, capacity, arrays } = this.#tables;
    const { gain, label } = arrays;
    const blocks = Math.min(
      capacity,
      1 + Math.max(wanted, partition ? biclusterCount(partition) : 0),
    );
    gain.fill(0, 0, blocks * stride);
    label.fill(0);
    this.#meter.spend(500 + 30 * stride);
    if (!partition) return blocks;
    sides.forEach(({ first, count }, side) => {
      for (let vertex = 0; vertex < count; vertex++) {
        label[first + vertex] = partition[side * this.#instance.rows + vertex] + 1;
        this.#kernel.transfer(side, vertex, 0, label[first + vertex]);
      }
    });
    this.#meter.spend((sides[0].padded * sides[1].padded) / 7);
    return blocks;
  }

  #bestPartition(): Partition {
    const { rows, columns } = this.#instance;
    const { first } = this.#tables.sides[1];
    const best = this.#best;
    const partition = new Int32Array(rows + columns);
    for (let row = 0; row < rows; row++) partition[row] = best[row] - 1;
    for (let column = 0; column < columns; column++)
      partition[rows + column] = best[first + column] - 1;
    return partition;
  }
}
