import { ALONE, type Partition } from "@bicluster/core";
import { coresOf } from "../network/cores.js";
import { type Grouping, lift, project, visitingOrder } from "../network/grouping.js";
import { WORTH_CONTRACTING } from "../network/multilevel.js";
import { type Schedule, temperatureAt } from "../search/annealer.js";
import { networkWork } from "../work.js";
import { type Gains, NetworkGains } from "./gains.js";
import { DOUBLINGS, type Pressure, type Pressures } from "./pressure.js";
import { RuledMover, type RuledRun } from "./ruled-mover.js";
import { contractRuled, type RuledNetwork } from "./ruled-network.js";

/** Up to this many nodes, copying the labels after any move is cheap enough. */
const SMALL = 400;
/** Settling gives up after as many sweeps as the run had, within this range. */
const SETTLING_SWEEPS = { least: 60, most: 1000 };
/** It ends after this many lawful sweeps, or two that gain nothing. */
const RESTING_SWEEPS = 6;
/** Its temperature only breaks ties, so that vertices which were turned out can meet in a new block. */
const STIRRING = 1e-6;
const SWEEPS_PER_LEVEL = 2;
/** A cycle adapts the rates about this often. */
const STEPS_PER_CYCLE = 8;

/** One annealing run under rules. It keeps the best lawful labels that it meets. */
export class RuledAnnealing {
  readonly #ruled: RuledNetwork;
  readonly #run: RuledRun;
  readonly #pressures: Pressures;
  readonly #label: Int32Array;
  #best: Int32Array | undefined;
  #bestProfit: number = -Infinity;

  /** `label` changes in place. */
  constructor(ruled: RuledNetwork, label: Int32Array, pressures: Pressures, run: RuledRun) {
    this.#ruled = ruled;
    this.#run = run;
    this.#pressures = pressures;
    this.#label = label;
    for (let v = 0; v < label.length; v++)
      if (label[v] !== ALONE) run.fines.add(ruled, v, label[v], 1);
  }

  /** Moves single nodes. */
  coolNodes(
    schedule: Schedule,
    gainsFor: (label: Int32Array, blocks: number) => Gains,
  ): Partition | undefined {
    const mover = this.#finestMover(gainsFor(this.#label, this.#run.fines.blocks));
    const { sweeps } = schedule;
    for (let sweep = 0; sweep < sweeps && !this.#run.meter.stoppedBy; sweep++) {
      mover.adapt(this.#pressures.annealing(sweep / sweeps, sweeps));
      mover.sweep(temperatureAt(schedule, sweep));
      if (mover.isLawful) this.#keepIfBest();
    }
    return this.#settle(mover, sweeps);
  }

  /** Moves single nodes and whole groups in turn. A schedule's sweep is one cycle here. */
  coolGroups(schedule: Schedule): Partition | undefined {
    const { sweeps } = schedule;
    for (let done = 0; done <= sweeps && !this.#run.meter.stoppedBy; done++) {
      const pressure = this.#pressures.annealing(done / sweeps, STEPS_PER_CYCLE * sweeps);
      this.#cycle(temperatureAt(schedule, done), pressure);
    }
    return this.#settle(this.#finestMover(this.#gainsOf(this.#ruled, this.#label)), sweeps);
  }

  #cycle(temperature: number, pressure: Pressure): void {
    const { meter, random } = this.#run;
    const groupings: Grouping[] = [];
    let level = this.#ruled;
    let label = this.#label;
    while (!meter.stoppedBy) {
      const { count, offset } = level.network;
      const mover = new RuledMover(level, label, this.#gainsOf(level, label), this.#run);
      for (let sweep = 0; sweep < SWEEPS_PER_LEVEL; sweep++) {
        mover.adapt(pressure);
        mover.sweep(temperature);
      }
      const cores = coresOf(level.network, label, visitingOrder(count, random));
      meter.spend(networkWork.contract(count, offset[count]));
      if (cores.count >= WORTH_CONTRACTING * count) break;
      groupings.push(cores);
      level = contractRuled(level, cores);
      label = project(label, cores);
    }
    this.#label.set(groupings.reduceRight(lift, label));
  }

  /** Raises the fines until no rule is broken. */
  #settle(mover: RuledMover, sweeps: number): Partition | undefined {
    const { fines, meter } = this.#run;
    if (mover.isLawful) this.#keepIfBest();
    const steps = Math.min(SETTLING_SWEEPS.most, Math.max(SETTLING_SWEEPS.least, sweeps));
    for (let step = 0, resting = 0; step < steps && !meter.stoppedBy; step++) {
      if (step === DOUBLINGS) fines.pinRequired();
      mover.adapt(this.#pressures.settling(step));
      const before = this.#run.profit;
      mover.sweep(STIRRING);
      if (!mover.isLawful) continue;
      this.#keepIfBest();
      resting += this.#run.profit > before ? 1 : RESTING_SWEEPS / 2;
      if (resting >= RESTING_SWEEPS) break;
    }
    return this.#best;
  }

  #finestMover(gains: Gains): RuledMover {
    const mover = new RuledMover(this.#ruled, this.#label, gains, this.#run);
    if (this.#label.length <= SMALL) mover.onLawful = () => this.#keepIfBest();
    return mover;
  }

  #keepIfBest(): void {
    const { profit, tolerance } = this.#run;
    if (profit < this.#bestProfit - tolerance) return;
    this.#bestProfit = Math.max(profit, this.#bestProfit);
    this.#best ??= new Int32Array(this.#label.length);
    this.#best.set(this.#label);
  }

  #gainsOf({ network }: RuledNetwork, label: Int32Array): Gains {
    return new NetworkGains(network, label, this.#run.fines.blocks);
  }
}
