import {
  allAlone,
  type Instance,
  type Meter,
  type Partition,
  type Progress,
  positiveWeight,
  type RunOptions,
  type RunState,
  type Solution,
} from "@bicluster/core";
import { type Split, simplify } from "@bicluster/reductions";

/** A connected part of the reduced instance, with the best that is known of it. */
export interface Part {
  readonly instance: Instance;
  partition: Partition;
  cost: number;
  lowerBound: number;
}

/** The size by which parts are ordered and share a budget. */
export function pairsOf(part: Part): number {
  return part.instance.neighbour.length;
}

export function totalPairs(parts: readonly Part[]): number {
  return parts.reduce((total, part) => total + pairsOf(part), 0);
}

/** Reporting may take this share of the time, since each report lifts a whole partition. */
const REPORTING_SHARE = 0.05;
/** A run with nothing new still reports its work and nodes this often, in seconds. */
const HEARTBEAT = 1;

/** Reduces and splits an instance, and puts what is learnt about its parts back together. */
export class Assembly {
  readonly meter: Meter;
  readonly #onProgress: RunOptions["onProgress"];
  /** A solution of the whole, which stands until the parts do better. */
  readonly #first: Progress | undefined;
  readonly #split: Split;
  readonly #parts: Part[];
  #partsCost: number = 0;
  #lifted: Partition | undefined;
  #changed: boolean = false;
  #quietUntil: number = 0;

  constructor(
    instance: Instance,
    meter: Meter,
    first: Progress | undefined,
    onProgress: RunOptions["onProgress"],
  ) {
    this.meter = meter;
    this.#first = first;
    this.#onProgress = onProgress;
    this.#split = simplify(instance);
    this.#parts = this.#split.parts.map((part) =>
      isStar(part) ? solvedStar(part) : unsolvedPart(part),
    );
    this.#addUp();
  }

  /** The parts not yet proven, smallest first. */
  get open(): Part[] {
    const open = this.#parts.filter(({ cost, lowerBound }) => lowerBound < cost);
    return open.sort((a, b) => pairsOf(a) - pairsOf(b));
  }

  /** Takes a method's progress or solution on a part. The later of two equal solutions wins. */
  update(part: Part, { partition, cost, lowerBound }: Progress): void {
    if (cost <= part.cost) {
      this.#partsCost += cost - part.cost;
      this.meter.cost = Math.min(this.meter.cost, this.#partsCost);
      if (partition !== part.partition) this.#lifted = undefined;
      part.partition = partition;
      part.cost = cost;
    }
    part.lowerBound = Math.min(part.cost, Math.max(part.lowerBound, lowerBound));
    this.#changed = true;
    this.meter.shouldStop();
  }

  /** The `onProgress` for a method that runs on a part. */
  follow(part: Part): (progress: Progress) => void {
    return (progress) => this.update(part, progress);
  }

  /** Reports now, as is due before a step that may not return for long. */
  report(): void {
    if (!this.#onProgress) return;
    const began = this.meter.seconds;
    this.#changed = false;
    this.#onProgress(this.#progress());
    this.#quietUntil = began + (this.meter.seconds - began) / REPORTING_SHARE;
  }

  finish(): Solution {
    if (this.#changed) this.report();
    const stoppedBy = this.open.length === 0 ? "proof" : (this.meter.stoppedBy ?? "done");
    this.meter.shouldStop();
    return { ...this.#progress(), stoppedBy };
  }

  reportIfDue({ seconds }: RunState): void {
    if (seconds >= this.#quietUntil + (this.#changed ? 0 : HEARTBEAT)) this.report();
  }

  #addUp(): void {
    this.#partsCost = this.#parts.reduce((sum, part) => sum + part.cost, 0);
    this.meter.cost = Math.min(this.#partsCost, this.#first?.cost ?? Infinity);
    const bound = this.#parts.reduce((sum, part) => sum + part.lowerBound, 0);
    this.meter.lowerBound = Math.min(bound, this.meter.cost);
  }

  #progress(): Progress {
    this.#addUp();
    const { seconds, work, nodes, cost, lowerBound } = this.meter;
    if (this.#first && cost < this.#partsCost)
      return { ...this.#first, seconds, work, nodes, lowerBound };
    this.#lifted ??= this.#split.lift(this.#parts.map(({ partition }) => partition));
    return { seconds, work, nodes, cost, lowerBound, partition: this.#lifted };
  }
}

function unsolvedPart(instance: Instance): Part {
  return { instance, partition: allAlone(instance), cost: positiveWeight(instance), lowerBound: 0 };
}

/** A connected part with one vertex on a side is a star of edges, and so a biclique already. */
function isStar({ rows, columns }: Instance): boolean {
  return Math.min(rows, columns) === 1;
}

function solvedStar(instance: Instance): Part {
  return { instance, partition: allAlone(instance).fill(0), cost: 0, lowerBound: 0 };
}
