import { type Job, type Meter, singleThread, type Workers } from "@bicluster/core";
import { hasTask } from "@bicluster/solver";
import { Helper } from "./helper.js";
import { Round, type RunContext } from "./round.js";

/** What one run asks of the pool. */
export interface PoolOptions extends RunContext {
  /** The calling thread is one of them. */
  readonly threads: number;
}

/** Less than this is done sooner than threads start, or than running ones answer. */
const WORK_TO_START = 1e8;
const WORK_TO_SEND = 1e6;
const SECONDS_TO_START = 0.15;

/** Helpers that start when the first jobs are worth it, and serve one run after another. */
export class Pool {
  readonly #entry: URL;
  #helpers: Helper[] = [];

  /** `entry` is the module that the helpers run. */
  constructor(entry: URL) {
    this.#entry = entry;
  }

  workers({ threads, ...context }: PoolOptions): Workers {
    if (threads === 1) return singleThread;
    return {
      threads,
      map: async (task, jobs, meter) => {
        if (!this.#isWorthSending(jobs, meter) || !hasTask(task.name))
          return singleThread.map(task, jobs, meter);
        const helpers = this.#take(Math.min(threads, jobs.length) - 1);
        return new Round(task, jobs, meter, helpers, context).run();
      },
    };
  }

  async close(): Promise<void> {
    await Promise.all(this.#helpers.splice(0).map((helper) => helper.end()));
  }

  #isWorthSending(jobs: readonly Job<unknown>[], meter: Meter): boolean {
    if (jobs.length < 2) return false;
    const work = jobs.reduce((sum, job) => sum + (job.work ?? Infinity), 0);
    if (this.#helpers.length > 0) return work >= WORK_TO_SEND;
    return work >= WORK_TO_START && meter.secondsLeft >= SECONDS_TO_START;
  }

  #take(count: number): Helper[] {
    this.#helpers = this.#helpers.filter(({ isAlive }) => isAlive);
    while (this.#helpers.length < count) this.#helpers.push(new Helper(this.#entry));
    return this.#helpers.slice(0, count);
  }
}
