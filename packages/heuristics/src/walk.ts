import {
  EditMatrix,
  InputError,
  type Instance,
  type Monitor,
  type MoveEvaluator,
  type Partition,
  type Random,
} from "@bicluster/core";
import { Incumbent } from "./incumbent.js";
import type { Neighbourhood, Step } from "./moves/move.js";
import { type DescentOptions, thesisMoves } from "./options.js";
import { thesisWork } from "./work.js";

const ROUNDING_ERROR = 1e-12;

/** One solution under local search: descent, shaking and undoing, charged to a monitor. */
export class Walk {
  readonly neighbourhoods: readonly Neighbourhood[];
  readonly #evaluator: MoveEvaluator;
  readonly #monitor: Monitor;
  readonly #incumbent: Incumbent;
  /** Smaller changes in cost are taken for rounding error. */
  readonly #tolerance: number;
  /** Each vertex moved since `accept`, with the block that it was in then. */
  readonly #origins: Map<number, number> = new Map();
  #acceptedCost: number = Infinity;
  #charged: number = 0;

  constructor(instance: Instance, start: Partition, monitor: Monitor, options: DescentOptions) {
    const { moves = thesisMoves } = options;
    const evaluator = options.evaluator?.(instance, start) ?? new EditMatrix(instance, start);
    this.#evaluator = evaluator;
    this.#monitor = monitor;
    this.#incumbent = new Incumbent(instance, monitor);
    this.#tolerance = ROUNDING_ERROR * listedMagnitude(instance);
    this.neighbourhoods = moves.map((move) => move(evaluator));
  }

  /** Charges the work done so far, and returns whether the run should end. */
  stopped(): boolean {
    const work = this.#evaluator.work - this.#charged;
    this.#charged += work;
    return this.#monitor.spend(work + thesisWork.proposal);
  }

  /** Variable neighbourhood descent with best improvement: Figure 5.5 of Sousa Filho (2016). */
  descend(): void {
    const evaluator = this.#evaluator;
    for (let k = 0; k < this.neighbourhoods.length && !this.stopped(); k++) {
      const step = this.neighbourhoods[k].best();
      if (!(step && step.delta < -this.#tolerance)) continue;
      const before = evaluator.cost;
      if (!this.#take(step)) break;
      // A move that claims gains which it does not make could go round for ever.
      if (!(evaluator.cost < before)) {
        throw new InputError(
          `moves[${k}] predicted a change of ${step.delta}, but the cost changed by ` +
            `${evaluator.cost - before}. Correct the step's delta.`,
        );
      }
      if (this.#incumbent.isDue()) this.#incumbent.consider(evaluator);
      k = -1;
    }
    this.#incumbent.consider(evaluator);
  }

  /** Makes random steps, each in the neighbourhood whose index `choose` gives. */
  shake([least, most]: readonly [number, number], random: Random, choose: () => number): void {
    for (let left = least + random.below(most - least + 1); left > 0 && !this.stopped(); left--) {
      const step = this.neighbourhoods[choose()].random(random);
      if (step) this.#take(step);
    }
  }

  /** Accepts the current solution if it beats the last one accepted, and returns whether it did. */
  acceptIfBetter(): boolean {
    if (!(this.#evaluator.cost < this.#acceptedCost - this.#tolerance)) return false;
    this.#acceptedCost = this.#evaluator.cost;
    this.#origins.clear();
    return true;
  }

  returnToAccepted(): void {
    for (const [vertex, block] of this.#origins) if (!this.stopped()) this.#move(vertex, block);
    this.#origins.clear();
  }

  /** Hands the best solution seen to the monitor. */
  finish(): void {
    this.#incumbent.report();
  }

  /** Returns false if the run ended halfway. */
  #take({ relocations }: Step): boolean {
    const { blockOf } = this.#evaluator.blocks;
    for (const { vertex, block } of relocations) {
      if (blockOf[vertex] === undefined || blockOf[block] === undefined) {
        throw new InputError(
          `A step moves vertex ${vertex} to block ${block}. Keep both from 0 to ${blockOf.length - 1}.`,
        );
      }
      if (this.stopped()) return false;
      if (!this.#origins.has(vertex)) this.#origins.set(vertex, blockOf[vertex]);
      this.#move(vertex, block);
    }
    return true;
  }

  #move(vertex: number, block: number): void {
    const from = this.#evaluator.blocks.blockOf[vertex];
    if (from === block) return;
    this.#evaluator.move(vertex, block);
    for (const neighbourhood of this.neighbourhoods) neighbourhood.moved?.(vertex, from, block);
  }
}

function listedMagnitude({ rows, start: offset, weight }: Instance): number {
  let sum = 0;
  for (let at = 0, end = offset[rows]; at < end; at++) sum += Math.abs(weight[at]);
  return sum;
}
