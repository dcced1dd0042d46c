import {
  ALONE,
  edgeCount,
  type Instance,
  type Job,
  type Meter,
  type Partition,
  positiveWeight,
  type Side,
  sides,
} from "@bicluster/core";
import { blocksOf, evenShares, sum } from "../shares.js";
import { Floors } from "./floors.js";
import { anchorOrder } from "./partners.js";
import { type AnchorsInput, type Raising, roundingMargin, subsetsOf } from "./raise-duals.js";
import { SubsetMaster } from "./subset-master.js";

const JOBS = 8;
/** The master gets this share of the pricing's work, within these numbers of steps a round. */
const MASTER_SHARE = 0.3;
const LEAST_STEPS = 10;
const MOST_STEPS = 200;
/** With no more than this share of the bound to gain, a few rounds in a row, it has settled. */
const SETTLED = 2e-5;
const ROUNDS_TO_SETTLE = 3;

/** Column generation with no LP solver, in rounds that each give a bound. */
export class DualDescent {
  readonly #instance: Instance;
  readonly #meter: Meter;
  readonly #master: SubsetMaster;
  readonly #floors: Floors;
  readonly #order: Int32Array;
  readonly #shares: Int32Array[];
  #pricingBegan: number = 0;
  #pricingWork: number = 0;
  #settledRounds: number = 0;

  /** `start` is a good, normalised partition, from which the first duals are taken. */
  constructor(instance: Instance, start: Partition, meter: Meter) {
    const side = sideOfHubs(instance);
    const meanEdge = positiveWeight(instance) / edgeCount(instance);
    const master = new SubsetMaster(instance, evenShares(instance, start), meanEdge / 2);
    this.#instance = instance;
    this.#meter = meter;
    this.#master = master;
    this.#order = anchorOrder(instance, side);
    this.#shares = shareOut(this.#order, start);
    this.#floors = new Floors(instance, this.#order, master.floors);
    blocksOf(start).forEach((vertices, block) => {
      const members = Int32Array.from(vertices.filter((v) => v >= side.first && v < side.end));
      meter.spend(master.add(members, (lane) => start[lane] === block));
    });
    for (const v of this.#order) meter.spend(master.add(Int32Array.of(v)));
  }

  get settled(): boolean {
    return this.#settledRounds >= ROUNDS_TO_SETTLE;
  }

  /** Moves the duals, and gives the jobs of `anchorsTask` that price them within `work`. */
  beginRound(work: number): Job<AnchorsInput>[] {
    const meter = this.#meter;
    const master = this.#master;
    const enough = meter.work + MASTER_SHARE * this.#pricingWork;
    for (let step = 0; step < LEAST_STEPS || (step < MOST_STEPS && meter.work < enough); step++) {
      if (meter.spend(master.step())) break;
    }
    master.tidy();
    this.#pricingBegan = meter.work;
    const common = { instance: this.#instance, order: this.#order, duals: master.duals, apart: [] };
    return this.#shares.map((anchors) => ({
      input: { ...common, anchors, patience: this.#floors.patience },
      work: Math.min(work, meter.workLeft) / this.#shares.length,
    }));
  }

  /** Takes the jobs' outputs, and returns the bound that they prove. */
  endRound(raisings: readonly Raising[]): number {
    const instance = this.#instance;
    const master = this.#master;
    const { duals, padding } = master;
    const surplus = raisings.reduce((total, raising) => total + raising.surplus, 0);
    const bound = positiveWeight(instance) - sum(duals) - surplus - roundingMargin(instance, duals);
    this.#pricingWork = this.#meter.work - this.#pricingBegan;
    this.#settledRounds = padding + surplus < SETTLED * bound ? this.#settledRounds + 1 : 0;
    if (this.#meter.stoppedBy) return bound;
    for (const raising of raisings) {
      for (const members of subsetsOf(raising)) this.#meter.spend(master.add(members));
    }
    this.#floors.move(raisings, this.#pricingWork, padding);
    return bound;
  }
}

/** The search reads the other side's lists and is blind to its duals, so hubs must not lie there. */
function sideOfHubs(instance: Instance): Side {
  const [rows, columns] = sides(instance);
  return pathsThrough(instance, rows) >= pathsThrough(instance, columns) ? rows : columns;
}

/** The paths of two listed pairs whose middle lies on a side. */
export function pathsThrough({ start }: Instance, { first, end }: Side): number {
  let paths = 0;
  for (let v = first; v < end; v++) paths += (start[v + 1] - start[v]) ** 2;
  return paths;
}

/** A bicluster's anchors share a job, so that each profits from what the others' duals rose by. */
function shareOut(order: Int32Array, start: Partition): Int32Array[] {
  const jobOf = (v: number): number => (start[v] === ALONE ? v : start[v]) % JOBS;
  const shares = Array.from({ length: JOBS }, (_, job) => order.filter((v) => jobOf(v) === job));
  return shares.filter((anchors) => anchors.length > 0);
}
