import { ALONE, type Meter, type Random } from "@bicluster/core";
import { isWeightless } from "../network/network.js";
import { GUMBEL_MASK, gumbelTable } from "../search/gumbel.js";
import { ruledWork } from "../work.js";
import type { Gains } from "./gains.js";
import type { Pressure } from "./pressure.js";
import { Rivalries } from "./rivalries.js";
import type { RuledNetwork } from "./ruled-network.js";
import type { SizeFines } from "./size-fines.js";

/** What the levels of one run share. Blocks keep their numbers from level to level. */
export interface RuledRun {
  readonly fines: SizeFines;
  /** The rate of each `apart` list. */
  readonly apartRate: Float64Array;
  /** The unit of temperatures. */
  readonly typicalWeight: number;
  /** Gains that differ by less are a tie. */
  readonly tolerance: number;
  readonly meter: Meter;
  readonly random: Random;
  /** Counted from the run's beginning. */
  profit: number;
}

/** Moves single nodes by heat bath, on their gain less the fines for breaking rules. */
export class RuledMover {
  /** Called after each move that leaves every rule kept. */
  onLawful: (() => void) | undefined;
  readonly #ruled: RuledNetwork;
  readonly #label: Int32Array;
  readonly #gains: Gains;
  readonly #run: RuledRun;
  readonly #rivalries: Rivalries;
  /** How many nodes stand alone though they may not. */
  #homeless: number = 0;

  /** `label` changes in place. The run's fines and `gains` must hold it already. */
  constructor(ruled: RuledNetwork, label: Int32Array, gains: Gains, run: RuledRun) {
    this.#ruled = ruled;
    this.#label = label;
    this.#gains = gains;
    this.#run = run;
    this.#rivalries = new Rivalries(ruled, label, run.fines.blocks, run.apartRate);
    for (let v = 0; v < label.length; v++) {
      if (label[v] === ALONE && ruled.required[v] > 0) this.#homeless++;
    }
    run.meter.spend(ruledWork.load(label.length, run.fines.blocks));
  }

  get isLawful(): boolean {
    return this.#homeless + this.#run.fines.unlawful + this.#rivalries.clashes === 0;
  }

  adapt(pressure: Pressure): void {
    const { fines, meter } = this.#run;
    fines.adapt(pressure);
    this.#rivalries.adapt(pressure);
    meter.spend(ruledWork.adapt(fines.blocks + this.#ruled.apart.length));
  }

  /** Every node draws its block anew. */
  sweep(temperature: number): void {
    const { meter, random, typicalWeight } = this.#run;
    const gains = this.#gains;
    const count = this.#label.length;
    // The first to be asked give way first, so no node is always the first.
    for (let left = count, v = random.below(count); left > 0; left--) {
      this.#redraw(v, isWeightless(this.#ruled.network, v) ? 0 : temperature * typicalWeight);
      if (++v === count) v = 0;
      if (gains.work < ruledWork.batch && left > 1) continue;
      const stopped = meter.spend(gains.work);
      gains.work = 0;
      if (stopped) break;
    }
  }

  #redraw(v: number, temperature: number): void {
    const ruled = this.#ruled;
    const { heads, required } = ruled;
    const { fines, tolerance, random } = this.#run;
    const pricer = this.#gains;
    const { blocks, gains } = pricer;
    const rivalries = this.#rivalries;
    const from = this.#label[v];
    const count = pricer.list(v, pricer.listsAll ? 0 : fines.suggest(ruled, v, blocks, random));
    const isRival = rivalries.has(v);
    if (isRival) pricer.work += ruledWork.rivals(rivalries.mark(v));
    const side = heads[2 * v + 1];
    const isOrdinary = heads[2 * v] + side === 1 && required[v] === fines.ordinary;
    const { entry } = fines;
    const gumbel = gumbelTable();
    const draw = random.uint32() & GUMBEL_MASK;
    let to = ALONE;
    let gained = 0;
    let lost = 0;
    // In a tie, a node stands alone if it may, and else stays where it is.
    let best = required[v] > 0 ? -Infinity : 2 * tolerance + temperature * gumbel[draw];
    for (let k = 0; k < count; k++) {
      const block = blocks[k];
      let score = gains[k] + temperature * gumbel[(draw + k + 1) & GUMBEL_MASK];
      if (block === from) {
        lost = gains[k];
        score += tolerance + fines.change(ruled, v, block, -1);
      } else {
        score -= isOrdinary ? entry[2 * block + side] : fines.change(ruled, v, block, 1);
      }
      if (isRival) score -= rivalries.fine[block];
      if (score <= best) continue;
      best = score;
      to = block;
      gained = gains[k];
    }
    if (isRival) rivalries.unmark(v, from, to);
    pricer.work += ruledWork.redraw(count);
    if (to !== from) this.#move(v, from, to, gained - lost);
  }

  #move(v: number, from: number, to: number, gain: number): void {
    const run = this.#run;
    if (from !== ALONE) run.fines.add(this.#ruled, v, from, -1);
    else if (this.#ruled.required[v] > 0) this.#homeless--;
    if (to !== ALONE) run.fines.add(this.#ruled, v, to, 1);
    this.#label[v] = to;
    this.#gains.move(v, from, to);
    this.#gains.work += ruledWork.move;
    run.profit += gain;
    if (this.isLawful) this.onLawful?.();
  }
}
