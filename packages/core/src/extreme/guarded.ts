import { checkRun } from "../check.js";
import { recount } from "../cost.js";
import type { Instance } from "../instance.js";
import { Meter } from "../meter.js";
import { Monitor } from "../monitor.js";
import type { Partition } from "../partition.js";
import { shortOf } from "../precision.js";
import type { Progress, RunOptions, Solution } from "../run.js";
import { capWeights, type Tamed, tame } from "./tame.js";

type Options = RunOptions & { readonly start?: Partition };
type Found = Solution | Promise<Solution>;

/** Two ways of adding up the same weights differ by less than this share. */
const SUMMATION_ERROR = 1e-12;
/** A cap this many times lower brings lighter weights into view. */
const WORTH_A_RUN = 16;

/**
 * Checks the arguments of a public algorithm and runs it, on modest weights if the instance has
 * extreme ones. The caller's criteria, progress and solution all speak of the caller's instance.
 */
export function guarded<Given extends Options, Result extends Found>(
  instance: Instance,
  options: Given,
  method: (instance: Instance, options: Given) => Result,
): Result {
  checkRun(instance, options);
  const tamed = tame(instance, options.rules !== undefined);
  if (!tamed) return method(instance, options);
  const meter = new Meter(options.stop);
  const translator = new Translator(instance, meter, options);
  const run = (on: Tamed, start: Partition | undefined, cappedAt: number): Found => {
    const onProgress = (progress: Progress): void => translator.take(progress, on);
    const found = method(on.instance, { ...options, start, stop: meter.nested(), onProgress });
    return andThen(found, (solution) => {
      translator.take(solution, on);
      // Rules may force an edit of a pair that was taken for decided. A known cost is a safe cap.
      const open = options.rules && meter.lowerBound < meter.cost && !meter.shouldStop();
      const helps = cappedAt === Infinity ? translator.misled : meter.cost < cappedAt / WORTH_A_RUN;
      if (!open || !helps) return translator.finish(solution);
      return run(capWeights(instance, 2 * meter.cost), solution.partition, meter.cost);
    });
  };
  return run(tamed, options.start, Infinity) as Result;
}

function andThen(found: Found, next: (solution: Solution) => Found): Found {
  return found instanceof Promise ? found.then(next) : next(found);
}

/** Keeps the best of a run on the tamed instance, in the true weights. */
class Translator {
  /** Whether the last solution edits a pair whose weight was changed. */
  misled: boolean = false;
  readonly #instance: Instance;
  readonly #meter: Meter;
  readonly #onProgress: RunOptions["onProgress"];
  #partition: Partition;

  constructor(instance: Instance, meter: Meter, options: Options) {
    const { rules, start, onProgress } = options;
    const first = new Monitor(instance, { rules });
    if (start) first.offer(start);
    this.#instance = instance;
    this.#meter = meter;
    this.#onProgress = onProgress;
    this.#partition = first.partition;
    meter.cost = first.cost;
  }

  take({ partition, cost, lowerBound }: Progress, { offset, unit }: Tamed): void {
    const meter = this.#meter;
    const wasProven = meter.lowerBound >= meter.cost;
    const trueCost = cost === Infinity ? cost : recount(this.#instance, partition).cost;
    this.misled = trueCost > (offset + unit * cost) * (1 + SUMMATION_ERROR);
    const proven = lowerBound >= cost && !this.misled;
    if (proven || (!wasProven && trueCost <= meter.cost && cost < Infinity)) {
      this.#partition = partition;
      meter.cost = trueCost;
    }
    const bound = offset * (1 - SUMMATION_ERROR) + unit * lowerBound;
    if (proven || wasProven) meter.lowerBound = meter.cost;
    else meter.lowerBound = shortOf(meter.cost, Math.max(meter.lowerBound, bound));
    this.#onProgress?.(this.#progress());
  }

  finish({ stoppedBy, exhausted }: Solution): Solution {
    const progress = this.#progress();
    if (progress.lowerBound >= progress.cost) return { ...progress, stoppedBy: "proof" };
    if (stoppedBy === "proof" || exhausted)
      return { ...progress, stoppedBy: "done", exhausted: true };
    return { ...progress, stoppedBy };
  }

  #progress(): Progress {
    const { seconds, work, nodes, cost, lowerBound } = this.#meter;
    return { seconds, work, nodes, cost, lowerBound, partition: this.#partition };
  }
}
