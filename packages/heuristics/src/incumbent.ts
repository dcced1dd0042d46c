import type { Instance, Monitor, MoveEvaluator, Partition } from "@bicluster/core";
import { thesisWork } from "./work.js";

/** An offer costs a pass over the instance, so offers are kept this many passes apart. */
const PASSES_BETWEEN_OFFERS = 40;

/** Holds a walk's best solution, and passes it to the monitor now and then. */
export class Incumbent {
  readonly #monitor: Monitor;
  readonly #partition: Partition;
  readonly #passWork: number;
  #cost: number;
  #isReported: boolean = true;
  #dueAt: number = 0;

  constructor(instance: Instance, monitor: Monitor) {
    this.#monitor = monitor;
    this.#partition = monitor.partition.slice();
    this.#cost = monitor.cost;
    this.#passWork = thesisWork.offer(this.#partition.length, instance.neighbour.length);
  }

  isDue(): boolean {
    return this.#monitor.work >= this.#dueAt;
  }

  consider({ cost, blocks }: MoveEvaluator): void {
    if (cost < this.#cost) {
      this.#cost = cost;
      this.#partition.set(blocks.blockOf);
      this.#isReported = false;
    }
    if (this.isDue()) this.report();
  }

  report(): void {
    if (this.#isReported) return;
    this.#isReported = true;
    this.#monitor.spend(this.#passWork);
    this.#monitor.offer(this.#partition);
    this.#dueAt = this.#monitor.work + PASSES_BETWEEN_OFFERS * this.#passWork;
  }
}
