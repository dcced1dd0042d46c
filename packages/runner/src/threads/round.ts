import { anyOf, type Job, type Meter, singleThread, type Task } from "@bicluster/core";
import { toError } from "../fault.js";
import type { Choice } from "../protocol.js";
import type { Helper } from "./helper.js";
import { claim, type JobReply, type Offer } from "./job.js";
import { inputSharer, sharedArray } from "./shared-memory.js";
import { createStopFlag, raise, type StopFlag, whenRaised } from "./stop-flag.js";

export interface RunContext {
  readonly backend: Choice;
  /** Reaches the jobs directly, whatever their meter hears. */
  readonly cancel: StopFlag;
}

/** A job that was offered to a helper, and is not yet done. */
interface Offered extends Pick<Offer, "claimed"> {
  /** Adds to the meter what the job has spent since the last call. */
  charge(): void;
  withdraw(): void;
}

/** How often the helpers are looked after, while this thread works and while it waits. */
const MILLISECONDS_BETWEEN_LOOKS = { working: 0.2, waiting: 10 };

/**
 * One call of `Workers.map`. The calling thread does jobs too, and looks after the helpers whenever
 * its own job asks whether to stop. It takes back what they have not begun, so it never waits for
 * a thread to start.
 */
export class Round<Input, Output> {
  readonly #task: Task<Input, Output>;
  readonly #jobs: readonly Job<Input>[];
  readonly #meter: Meter;
  readonly #helpers: readonly Helper[];
  readonly #context: RunContext;
  readonly #outputs: Output[] = [];
  readonly #offered = new Map<number, Offered>();
  readonly #ending = createStopFlag();
  readonly #share = inputSharer();
  readonly #claimed: Int32Array;
  readonly #spent: Float64Array;
  /** The first job that nobody has yet. */
  #next = 0;
  #nextLook = 0;
  #failure: { readonly error: unknown } | undefined;
  #onReply: (() => void) | undefined;

  constructor(
    task: Task<Input, Output>,
    jobs: readonly Job<Input>[],
    meter: Meter,
    helpers: readonly Helper[],
    context: RunContext,
  ) {
    this.#task = task;
    this.#jobs = jobs;
    this.#meter = meter;
    this.#helpers = helpers;
    this.#context = context;
    this.#claimed = sharedArray(Int32Array, jobs.length);
    this.#spent = sharedArray(Float64Array, 2 * jobs.length);
  }

  async run(): Promise<Output[]> {
    const timer = setInterval(() => this.#lookAfterHelpers(), MILLISECONDS_BETWEEN_LOOKS.waiting);
    try {
      while (!this.#failure && (this.#next < this.#jobs.length || this.#offered.size > 0)) {
        const at = this.#takeJob();
        await (at === undefined ? this.#nextReply() : this.#doHere(at));
      }
      this.#lookAfterHelpers();
      if (this.#failure) throw this.#failure.error;
      return this.#outputs;
    } finally {
      clearInterval(timer);
      raise(this.#ending, "cancelled");
      for (const { withdraw } of this.#offered.values()) withdraw();
    }
  }

  #takeJob(): number | undefined {
    if (this.#next < this.#jobs.length) return this.#next++;
    for (const [at, offered] of this.#offered) {
      if (!claim(offered)) continue;
      offered.withdraw();
      this.#offered.delete(at);
      return at;
    }
    return undefined;
  }

  async #doHere(at: number): Promise<void> {
    const lookIfDue = (): "cancelled" | undefined => {
      if (performance.now() >= this.#nextLook) this.#lookAfterHelpers();
      return this.#failure && "cancelled";
    };
    const whenCancelled = whenRaised(this.#context.cancel);
    const attentive: Task<Input, Output> = {
      name: this.#task.name,
      run: (input, { stop, onProgress }) =>
        this.#task.run(input, { stop: anyOf(lookIfDue, whenCancelled, stop), onProgress }),
    };
    this.#lookAfterHelpers();
    [this.#outputs[at]] = await singleThread.map(attentive, [this.#jobs[at]], this.#meter);
  }

  #nextReply(): Promise<void> {
    return new Promise((resolve) => {
      this.#onReply = resolve;
    });
  }

  #lookAfterHelpers(): void {
    this.#orFail(() => {
      for (const helper of this.#helpers) helper.poll();
      for (const { charge } of this.#offered.values()) charge();
      const reason = this.#meter.shouldStop() ? this.#meter.stoppedBy : undefined;
      // Ending jobs by the meter's work would make an answer depend on their order.
      if (reason && reason !== "work") raise(this.#ending, reason === "proof" ? "target" : reason);
      this.#handOut();
    });
    this.#nextLook = performance.now() + MILLISECONDS_BETWEEN_LOOKS.working;
  }

  /**
   * With a second job waiting, a helper does not idle until the next look. The last jobs are kept
   * for whoever is free first.
   */
  #handOut(): void {
    const left = (): number => this.#jobs.length - this.#next;
    const living = this.#helpers.filter(({ isAlive }) => isAlive);
    for (const helper of living) if (helper.load === 0 && left() > 0) this.#offerNext(helper);
    for (const helper of living)
      if (helper.load === 1 && left() > living.length) this.#offerNext(helper);
  }

  #offerNext(helper: Helper): void {
    const at = this.#next++;
    const { input, work = Infinity, seconds = Infinity, onProgress } = this.#jobs[at];
    const claimed = this.#claimed.subarray(at, at + 1);
    const spent = this.#spent.subarray(2 * at, 2 * at + 2);
    const offer: Offer = {
      task: this.#task.name,
      input: this.#share(input),
      backend: this.#context.backend,
      work,
      seconds,
      deadline: Date.now() + 1000 * this.#meter.secondsLeft,
      flags: [this.#context.cancel, this.#ending],
      wantsProgress: onProgress !== undefined,
      claimed,
      spent,
    };
    const withdraw = helper.offer(offer, (reply) => this.#orFail(() => this.#hear(at, reply)));
    this.#offered.set(at, { claimed, charge: charger(this.#meter, spent), withdraw });
  }

  #hear(at: number, reply: JobReply): void {
    if (reply.kind === "failed") throw toError(reply.fault);
    if (reply.kind === "progress") {
      this.#jobs[at].onProgress?.(reply.progress);
      return;
    }
    this.#outputs[at] = reply.output as Output;
    this.#offered.get(at)?.charge();
    this.#offered.delete(at);
    this.#onReply?.();
  }

  /** An error must not pass through this thread's own job, which might take it for its own. */
  #orFail(step: () => void): void {
    try {
      if (!this.#failure) step();
    } catch (error) {
      this.#failure = { error };
      this.#onReply?.();
    }
  }
}

function charger(meter: Meter, spent: Float64Array): () => void {
  let [work, nodes] = [0, 0];
  return () => {
    const [workNow, nodesNow] = spent;
    meter.work += workNow - work;
    meter.nodes += nodesNow - nodes;
    [work, nodes] = [workNow, nodesNow];
  };
}
