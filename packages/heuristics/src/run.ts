import {
  allAlone,
  createRandom,
  type Instance,
  Monitor,
  type Partition,
  type Random,
  type Solution,
} from "@bicluster/core";
import { guarded } from "@bicluster/core/internal";
import { construct } from "./construction/construct.js";
import { type RankedEdges, rankEdges } from "./construction/ranked-edges.js";
import { checkDescent, type IterationOptions } from "./options.js";
import { Walk } from "./walk.js";
import { thesisWork } from "./work.js";

/** The thesis runs GRASP for 30 iterations, and gives ILS and GVNS as long as that takes. */
export const GRASP_ITERATIONS = 30;
/** Without any limit, no further iteration begins after this much work. */
const DEFAULT_WORK = 3e9;

/** Checks the arguments, and lets `method` work on a run over the instance. */
export function runThesisMethod<Options extends IterationOptions>(
  instance: Instance,
  options: Options,
  method: (run: Run, options: Options) => void,
): Solution {
  return guarded(instance, options, (modest, checked) => {
    checkDescent(checked);
    const run = new Run(modest, checked);
    method(run, checked);
    return run.finish();
  });
}

/** What the thesis' methods share: constructing, counting iterations and finishing. */
class Run {
  readonly monitor: Monitor;
  readonly random: Random;
  readonly #instance: Instance;
  readonly #options: IterationOptions;
  #edges: RankedEdges | undefined;
  #walk: Walk | undefined;
  #iterations: number = 0;

  constructor(instance: Instance, options: IterationOptions) {
    this.#instance = instance;
    this.#options = options;
    this.monitor = new Monitor(instance, options);
    this.random = options.random ?? createRandom();
  }

  /** The default is the constructive heuristic itself. */
  construct(alpha: number = 1): Partition {
    const instance = this.#instance;
    this.#edges ??= rankEdges(instance, this.monitor);
    if (!this.#edges) return allAlone(instance);
    const partition = construct(instance, this.#edges, alpha, this.random);
    this.monitor.spend(thesisWork.setUp + thesisWork.construction(instance.neighbour.length));
    return partition;
  }

  /** Descends from `start`, and returns the walk there unless the run has ended. */
  descendFrom(start: Partition): Walk | undefined {
    this.#walk?.finish();
    this.monitor.offer(start);
    if (this.monitor.shouldStop()) return undefined;
    this.#walk = new Walk(this.#instance, start, this.monitor, this.#options);
    this.#walk.descend();
    this.#walk.acceptIfBetter();
    return this.#walk;
  }

  /** Begins an iteration if one is left. The defaults apply only where the caller set no limit. */
  iterate(defaults: { iterations?: number; work?: number }): boolean {
    const { monitor } = this;
    const done = this.#iterations++;
    if (monitor.spend(0)) return false;
    if (this.#options.iterations !== undefined) return done < this.#options.iterations;
    if (done === 0 || Math.min(monitor.secondsLeft, monitor.workLeft) < Infinity) return true;
    const { iterations = Infinity, work = Infinity } = defaults;
    return done < iterations && monitor.work < Math.min(work, DEFAULT_WORK);
  }

  /** Descends from the start or the constructive heuristic, then runs `iteration` on that walk repeatedly. */
  improve(iteration: (walk: Walk) => void): void {
    const start = this.#options.start ?? this.construct();
    const workBefore = this.monitor.work;
    const walk = this.descendFrom(start);
    const graspIteration = thesisWork.setUp + this.monitor.work - workBefore;
    const defaults = { work: workBefore + GRASP_ITERATIONS * graspIteration };
    while (walk && this.iterate(defaults)) iteration(walk);
  }

  finish(): Solution {
    this.#walk?.finish();
    return this.monitor.finish();
  }
}
