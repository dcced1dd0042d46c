import {
  allAlone,
  type Instance,
  type Meter,
  Monitor,
  type Partition,
  type Progress,
  positiveWeight,
  type Rules,
  type RunOptions,
  type RunState,
  type Solution,
} from "@bicluster/core";
import type { SettledSplit } from "./small-parts.js";
import { Total } from "./total.js";

/** A connected part of the reduced instance, with the best that is known of it. */
export interface Part {
  readonly instance: Instance;
  partition: Partition;
  cost: number;
  lowerBound: number;
  exhausted?: boolean;
}

interface AssemblyOptions extends Pick<RunOptions, "rules" | "onProgress"> {
  readonly first?: Progress;
  /** One for each part. */
  readonly starts?: readonly Partition[];
}

/** The size by which parts are ordered and share a budget. */
export function pairsOf(part: Part): number {
  // Under rules, a part without a listed pair still needs work.
  return Math.max(1, part.instance.neighbour.length);
}

export function totalPairs(parts: readonly Part[]): number {
  return parts.reduce((total, part) => total + pairsOf(part), 0);
}

/** Reporting may take this share of the time, since each report lifts a whole partition. */
const REPORTING_SHARE = 0.05;
/** A run with nothing new still reports its work and nodes this often, in seconds. */
const HEARTBEAT = 1;

/** Puts what is learnt about the parts of an instance back together. */
export class Assembly {
  readonly meter: Meter;
  readonly #onProgress: RunOptions["onProgress"];
  /** A solution of the whole, which stands until the parts do better. */
  readonly #first: Progress | undefined;
  readonly #split: SettledSplit;
  readonly #parts: Part[];
  #partsCost: number = 0;
  #lifted: Partition | undefined;
  #changed: boolean = false;
  #quietUntil: number = 0;

  constructor(
    split: SettledSplit,
    meter: Meter,
    { rules, onProgress, first, starts }: AssemblyOptions,
  ) {
    this.meter = meter;
    this.#first = first;
    this.#onProgress = onProgress;
    this.#split = split;
    this.#parts = split.parts.map((part, at) =>
      !rules && isStar(part) ? solvedStar(part) : unsolvedPart(part, rules, starts?.[at]),
    );
    this.#addUp();
  }

  /** The parts on which more work can help, smallest first. */
  get open(): Part[] {
    const open = this.#parts.filter((part) => part.lowerBound < part.cost && !part.exhausted);
    return open.sort((a, b) => pairsOf(a) - pairsOf(b));
  }

  /** Takes a method's progress or solution on a part. The later of two equal solutions wins. */
  update(part: Part, found: Progress & Pick<Solution, "exhausted">): void {
    const { partition, cost, lowerBound } = found;
    // A proof holds for its own partition, even if rounding makes another look cheaper.
    const proven = lowerBound >= cost;
    if (proven || (cost <= part.cost && part.lowerBound < part.cost && cost < Infinity)) {
      this.#partsCost = part.cost < Infinity ? this.#partsCost + (cost - part.cost) : cost;
      this.meter.cost = Math.min(this.meter.cost, this.#partsCost);
      if (partition !== part.partition) this.#lifted = undefined;
      part.partition = partition;
      part.cost = cost;
    }
    part.lowerBound = proven ? cost : Math.min(part.cost, Math.max(part.lowerBound, lowerBound));
    if (found.exhausted) part.exhausted = true;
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
    const ending = this.#addUp().isProven ? "proof" : this.open.length === 0 ? "done" : undefined;
    const stoppedBy = ending ?? this.meter.stoppedBy ?? "done";
    this.meter.shouldStop();
    return { ...this.#progress(), stoppedBy };
  }

  reportIfDue({ seconds }: RunState): void {
    if (seconds >= this.#quietUntil + (this.#changed ? 0 : HEARTBEAT)) this.report();
  }

  #addUp(): Total {
    const { meter } = this;
    const total = new Total();
    if (this.#split.settled) total.add(this.#split.settled);
    for (const part of this.#parts) total.add(part);
    this.#partsCost = total.cost;
    const firstCost = this.#first?.cost ?? Infinity;
    const firstStands = !total.isProven && firstCost < total.cost;
    meter.cost = firstStands ? firstCost : total.cost;
    meter.lowerBound = firstStands ? total.boundBeside(firstCost) : total.lowerBound;
    return total;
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

function unsolvedPart(
  instance: Instance,
  rules: Rules | undefined,
  start: Partition | undefined,
): Part {
  if (!rules && !start) {
    return {
      instance,
      partition: allAlone(instance),
      cost: positiveWeight(instance),
      lowerBound: 0,
    };
  }
  const monitor = new Monitor(instance, { rules });
  if (start) monitor.offer(start);
  return { instance, partition: monitor.partition, cost: monitor.cost, lowerBound: 0 };
}

/** A connected part with one vertex on a side is a star of edges, and so a biclique already. */
function isStar({ rows, columns }: Instance): boolean {
  return Math.min(rows, columns) === 1;
}

function solvedStar(instance: Instance): Part {
  return { instance, partition: allAlone(instance).fill(0), cost: 0, lowerBound: 0 };
}
