import { type Instance, type Meter, normalise, type Partition, type Random } from "@bicluster/core";
import { biclusterCount } from "@bicluster/core/internal";
import { denseWork } from "../work.js";
import { type Annealer, type Schedule, temperatureAt } from "./annealer.js";
import { createBath } from "./create-bath.js";
import {
  bestPartition,
  COLUMN_MOVES,
  type HeatBath,
  type Lanes,
  lanesOf,
  noiseFactor,
  ROW_MOVES,
  restart,
} from "./heat-bath.js";

/** A stage has one temperature, and cannot be stopped. */
const SWEEPS_PER_STAGE = 16;
const LANES_PER_STAGE = 20_000;
const LEAST_STAGES = 16;
const QUENCH_SWEEPS = 3;

/** Heat-bath annealing that redraws a whole side at once, on dense 16-bit tables. */
export class DenseAnnealer implements Annealer {
  readonly #instance: Instance;
  readonly #meter: Meter;
  readonly #random: Random;
  readonly #typicalUnits: number;
  readonly #lanes: Lanes;
  readonly #bath: HeatBath;

  /** The typical weight is `typicalUnits` in the tables, a whole number. */
  constructor(
    instance: Instance,
    typicalWeight: number,
    typicalUnits: number,
    meter: Meter,
    random: Random,
  ) {
    const lanes = lanesOf(instance);
    const scale = typicalUnits / typicalWeight;
    this.#instance = instance;
    this.#meter = meter;
    this.#random = random;
    this.#typicalUnits = typicalUnits;
    this.#lanes = lanes;
    this.#bath = createBath(instance, lanes, scale);
  }

  anneal(start: Partition | undefined, schedule: Schedule): Partition {
    const { rowLanes, stride, capacity } = this.#lanes;
    const loaded = start && normalise(this.#instance, start);
    const wanted = Math.max(schedule.blocks, loaded ? biclusterCount(loaded) : 0);
    const blocks = Math.min(capacity, 1 + wanted);
    restart(this.#bath, blocks * stride);
    if (loaded) this.#load(loaded);
    this.#cool(schedule, blocks);
    return bestPartition(this.#bath, this.#instance, rowLanes);
  }

  release(): void {
    this.#bath.release();
  }

  #load(partition: Partition): void {
    const { rows } = this.#instance;
    const { rowLanes, columnLanes, stride } = this.#lanes;
    const { label, best } = this.#bath;
    best.set(partition.subarray(0, rows));
    best.set(partition.subarray(rows), rowLanes);
    for (let lane = 0; lane < stride; lane++) label[lane] = best[lane] + 1;
    this.#bath.settle();
    this.#meter.spend(denseWork.load(stride, rowLanes * columnLanes));
  }

  #cool(schedule: Schedule, blocks: number): void {
    const { rowLanes, columnLanes, stride } = this.#lanes;
    const { counters, sweep } = this.#bath;
    const { sweeps } = schedule;
    const stage = Math.max(
      1,
      Math.min(SWEEPS_PER_STAGE, Math.floor(sweeps / LEAST_STAGES), (LANES_PER_STAGE / stride) | 0),
    );
    for (let done = 0; done < sweeps + QUENCH_SWEEPS; ) {
      const count = done < sweeps ? Math.min(stage, sweeps - done) : 1;
      const factor = noiseFactor(temperatureAt(schedule, done) * this.#typicalUnits);
      sweep(count, blocks, factor, this.#random.uint32());
      done += count;
      const moving =
        counters[ROW_MOVES] * denseWork.move(columnLanes) +
        counters[COLUMN_MOVES] * denseWork.move(rowLanes);
      if (this.#meter.spend(denseWork.stage + count * denseWork.sweep(stride, blocks) + moving))
        return;
    }
  }
}
