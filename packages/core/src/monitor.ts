import { checkPartition, checkRun } from "./check.js";
import { recount } from "./cost.js";
import type { Instance } from "./instance.js";
import { Meter } from "./meter.js";
import { allAlone, type Partition, renumber } from "./partition.js";
import { type Precision, type Rounding, roundingOf } from "./precision.js";
import { brokenRule } from "./rules/broken-rule.js";
import { allowsAllAlone, type Rules } from "./rules/rules.js";
import type { Progress, RunOptions, Solution } from "./run.js";
import { positiveWeight } from "./totals.js";

/**
 * A method's bookkeeping: a meter that also holds the best solution and bound, reports progress,
 * and stops the run once they meet. It starts from every vertex alone; if the rules forbid that,
 * its cost is `Infinity` until it is offered a partition that keeps them.
 */
export class Monitor extends Meter {
  readonly precision: Precision;
  partition: Partition;
  readonly #instance: Instance;
  readonly #rounding: Rounding;
  readonly #rules: Rules | undefined;
  readonly #onProgress: RunOptions["onProgress"];
  /** The least bound that was pruned as a tie, though rounding error could hide a better cost. */
  #leastBlurred: number = Infinity;
  #exhausted: boolean = false;

  constructor(instance: Instance, options: RunOptions = {}) {
    checkRun(instance, options);
    super(options.stop);
    this.#instance = instance;
    this.#rules = options.rules;
    this.#onProgress = options.onProgress;
    this.#rounding = roundingOf(instance);
    this.precision = this.#rounding;
    this.partition = allAlone(instance);
    const nothingToPlace = this.partition.length === 0;
    this.cost = allowsAllAlone(this.#rules) || nothingToPlace ? positiveWeight(instance) : Infinity;
    if (this.cost === 0) this.stoppedBy = "proof";
  }

  /** Re-costs `partition`, and keeps a copy if it is the best so far within the rules. */
  offer(partition: Partition): boolean {
    checkPartition(this.#instance, partition);
    const { cost } = recount(this.#instance, partition);
    if (cost >= this.cost || brokenRule(this.#instance, partition, this.#rules)) return false;
    this.cost = cost;
    this.partition = renumber(this.#instance, partition);
    this.#changed();
    return true;
  }

  /** Takes a proven lower bound on the optimum, not yet rounded. */
  raiseBound(bound: number): void {
    this.#takeBound(this.precision.tighten(bound));
  }

  /**
   * Takes what another method has found on this instance, with these rules or with fewer. Its
   * bound has had its margin already.
   */
  adopt(found: Progress & Pick<Solution, "exhausted">): void {
    if (found.cost < this.cost) this.offer(found.partition);
    this.#takeBound(found.lowerBound);
    if (found.exhausted && found.cost >= this.cost) this.#exhaust();
  }

  /**
   * Records that an exhaustive search found nothing cheaper than the best solution. That is a
   * proof unless rounding error may have hidden something.
   */
  proveOptimal(): void {
    if (this.lowerBound === this.cost) return;
    const { cost } = this;
    const searched = this.#rounding.sumsExactly(cost) ? cost : this.precision.tighten(cost);
    this.#takeBound(Math.min(searched, this.#leastBlurred));
    this.#exhaust();
  }

  /** Whether `bound`, not yet rounded, rules out anything measurably cheaper than the best. */
  prunes(bound: number): boolean {
    const tightened = this.precision.tighten(bound);
    if (this.precision.proves(tightened, this.cost)) return true;
    if (this.cost === Infinity || !this.#rounding.blurs(bound, this.cost)) return false;
    this.#leastBlurred = Math.min(this.#leastBlurred, tightened);
    return true;
  }

  finish(): Solution {
    const stoppedBy = this.stoppedBy ?? "done";
    // An enclosing run learns of the last work through the criterion.
    this.shouldStop();
    const exhausted = this.#exhausted && stoppedBy !== "proof";
    return { ...this.#progress(), stoppedBy, ...(exhausted && { exhausted }) };
  }

  #takeBound(bound: number): void {
    if (!(bound > this.lowerBound) || this.lowerBound === this.cost) return;
    this.lowerBound = bound;
    this.#changed();
  }

  #exhaust(): void {
    this.#exhausted = true;
    this.stoppedBy ??= "done";
  }

  #changed(): void {
    if (this.precision.proves(this.lowerBound, this.cost)) {
      this.lowerBound = this.cost;
      this.stoppedBy = "proof";
    }
    this.#onProgress?.(this.#progress());
    this.shouldStop();
  }

  #progress(): Progress {
    const { seconds, work, nodes, cost, lowerBound, partition } = this;
    return { seconds, work, nodes, cost, lowerBound, partition };
  }
}
