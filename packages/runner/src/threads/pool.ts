import { MessageChannel } from "node:worker_threads";
import { type Job, type Meter, singleThread, type Task, type Workers } from "@bicluster/core";
import { hasTask } from "@bicluster/solver";
import type { Tinypool } from "tinypool";
import { toError } from "../fault.js";
import type { Choice } from "../protocol.js";
import type { TaskAnswer, TaskRequest } from "../task-worker.js";
import { charger, relaying } from "./job-reports.js";
import { inputSharer, sharedArray } from "./shared-memory.js";
import { createStopFlag, raise, type StopFlag } from "./stop-flag.js";

/** What one run asks of the pool. */
export interface PoolOptions {
  readonly threads: number;
  readonly backend: Choice;
  /** Reaches the jobs directly. */
  readonly cancel: StopFlag;
}

/** Less than this is done sooner than threads start, or than running ones answer. */
const WORK_TO_START = 1e8;
const WORK_TO_SEND = 1e6;
const SECONDS_TO_START = 0.15;
const MILLISECONDS_BETWEEN_CHECKS = 10;

/** Worker threads that start when the first jobs are worth it, and serve one run after another. */
export class Pool {
  readonly #entry: URL;
  #threads = 1;
  #started: Promise<Tinypool> | undefined;

  /** `entry` is the module that the threads run. */
  constructor(entry: URL) {
    this.#entry = entry;
  }

  workers(options: PoolOptions): Workers {
    const { threads } = options;
    if (threads === 1) return singleThread;
    if (threads !== this.#threads) void this.close();
    this.#threads = threads;
    return { threads, map: (task, jobs, meter) => this.#map(options, task, jobs, meter) };
  }

  async #map<Input, Output>(
    { backend, cancel }: PoolOptions,
    task: Task<Input, Output>,
    jobs: readonly Job<Input>[],
    meter: Meter,
  ): Promise<Output[]> {
    if (!this.#isWorthSending(jobs, meter) || !hasTask(task.name))
      return singleThread.map(task, jobs, meter);
    this.#started ??= this.#start();
    const pool = await this.#started;
    const flag = createStopFlag();
    const common = {
      name: task.name,
      backend,
      flags: [cancel, flag],
      deadline: Date.now() + 1000 * meter.secondsLeft,
    };
    const share = inputSharer();
    const running = new Set<() => void>();
    const check = (): void => {
      for (const charge of running) charge();
      // Ending jobs by the meter's work would make an answer depend on their order.
      if (meter.shouldStop() && meter.stoppedBy && meter.stoppedBy !== "work")
        raise(flag, meter.stoppedBy);
    };

    const runJob = async (
      { input, work = Infinity, seconds = Infinity, onProgress }: Job<Input>,
      spent: Float64Array,
    ): Promise<Output> => {
      const charge = charger(meter, spent);
      const channel = onProgress && new MessageChannel();
      const port = channel?.port2;
      const request: TaskRequest = { ...common, input: share(input), work, seconds, spent, port };
      running.add(charge);
      try {
        const sent = pool.run(request, { transferList: (port ? [port] : []) as never });
        const answer: TaskAnswer = await (channel
          ? relaying(sent, channel.port1, onProgress)
          : sent);
        if ("fault" in answer) throw toError(answer.fault);
        return answer.output as Output;
      } finally {
        check();
        running.delete(charge);
      }
    };

    const outputs = new Array<Output>(jobs.length);
    const spent = sharedArray(Float64Array, 2 * jobs.length);
    const queue = jobs.entries();
    const lane = async (): Promise<void> => {
      for (const [at, job] of queue)
        outputs[at] = await runJob(job, spent.subarray(2 * at, 2 * at + 2));
    };
    check();
    const timer = setInterval(check, MILLISECONDS_BETWEEN_CHECKS);
    try {
      // With a job waiting for each thread, none idles while this one prepares the next.
      await Promise.all(Array.from({ length: 2 * this.#threads }, lane));
      return outputs;
    } finally {
      clearInterval(timer);
      raise(flag, "cancelled");
    }
  }

  async close(): Promise<void> {
    const started = this.#started;
    this.#started = undefined;
    await (await started)?.destroy();
  }

  #isWorthSending(jobs: readonly Job<unknown>[], meter: Meter): boolean {
    if (jobs.length < 2) return false;
    const work = jobs.reduce((sum, job) => sum + (job.work ?? Infinity), 0);
    if (this.#started) return work >= WORK_TO_SEND;
    return work >= WORK_TO_START && meter.secondsLeft >= SECONDS_TO_START;
  }

  async #start(): Promise<Tinypool> {
    const { Tinypool } = await import("tinypool");
    // Threads beyond the first two start as jobs need them, and then stay.
    return new Tinypool({
      filename: this.#entry.href,
      minThreads: 2,
      maxThreads: this.#threads,
      idleTimeout: 2 ** 30,
    });
  }
}
