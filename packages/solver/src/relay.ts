import { brokenRule, type Instance, Monitor, type Progress, type Solution } from "@bicluster/core";
import { share } from "./budget.js";
import type { StartedMethod, StartedOptions } from "./method.js";

/** Runs methods one after another on one instance, each from the best solution so far. */
export class Relay {
  readonly #instance: Instance;
  readonly #options: StartedOptions;
  readonly #monitor: Monitor;

  constructor(instance: Instance, options: StartedOptions) {
    this.#instance = instance;
    this.#options = options;
    this.#monitor = new Monitor(instance, options);
    this.#monitor.offer(options.start);
  }

  get cost(): number {
    return this.#monitor.cost;
  }

  get lowerBound(): number {
    return this.#monitor.lowerBound;
  }

  /** Gives `method` a fraction of what is left. Does nothing once the run is proven or stopped. */
  async run(method: StartedMethod, fraction: number, mostWork?: number): Promise<void> {
    const monitor = this.#monitor;
    if (monitor.shouldStop()) return;
    const onProgress = (progress: Progress): void => {
      // A proof would end all threads at a moment that depends on their speed.
      const early = monitor.precision.proves(monitor.lowerBound, progress.cost);
      if (!early || monitor.secondsLeft < Infinity) monitor.adopt(progress);
    };
    const stop = share(monitor, fraction, mostWork);
    const solution = await method(this.#instance, {
      ...this.#options,
      start: monitor.partition,
      stop,
      onProgress,
    });
    monitor.adopt(solution);
    // Which of two equal solutions was reported first may depend on threads; the result does not.
    if (
      solution.cost === monitor.cost &&
      !brokenRule(this.#instance, solution.partition, this.#options.rules)
    )
      monitor.partition = solution.partition;
  }

  finish(): Solution {
    return this.#monitor.finish();
  }
}
