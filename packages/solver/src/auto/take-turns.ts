import { type Instance, Monitor, type Solution, timeLimit, workLimit } from "@bicluster/core";
import type { StartedOptions } from "../method.js";
import { Record } from "./record.js";
import type { Stage, Step } from "./step.js";

/** A round may take this many times the step's work so far, and at first its trial. */
const ALLOWANCE = 8;
/** A first turn takes at most this share of what is left. */
const TRIAL_SHARE = 0.5;
const WORK_PER_ROUND = 1000;
/** With less than this many allowances left, the step with the best bound may take nearly all. */
const LAST_ALLOWANCES = 4;
const NEARLY_ALL = 0.9;
/** Beside such a gap any gain in the solution looks small, though the solution is all there is. */
const VERY_WIDE_GAP = 0.2;
/** Until the run has measured its own speed. */
const WORK_PER_SECOND = 5e8;

/** Time is counted in work unless a time limit is set, so that a run without one is repeatable. */
class Clock {
  readonly #monitor: Monitor;
  readonly isReal: boolean;

  constructor(monitor: Monitor) {
    this.#monitor = monitor;
    this.isReal = monitor.secondsLeft < Infinity;
  }

  get now(): number {
    return this.isReal ? this.#monitor.seconds : this.#monitor.work;
  }

  get left(): number {
    const { secondsLeft, workLeft } = this.#monitor;
    return Math.min(secondsLeft, workLeft / this.workPerUnit);
  }

  get workPerUnit(): number {
    const { seconds, work } = this.#monitor;
    return this.isReal ? (work + WORK_PER_SECOND) / (seconds + 1) : 1;
  }
}

/** A step under way. */
class Runner {
  readonly record: Record;
  readonly step: Step;
  done: boolean = false;
  readonly #rounds: ReturnType<Step["rounds"]>;
  readonly #monitor: Monitor;
  readonly #clock: Clock;
  #turnEnds: number = 0;

  constructor(
    step: Step,
    instance: Instance,
    shared: StartedOptions & Pick<Stage, "monitor">,
    clock: Clock,
  ) {
    this.step = step;
    this.record = new Record(step);
    this.#monitor = shared.monitor;
    this.#clock = clock;
    this.#rounds = step.rounds(instance, {
      ...shared,
      allowance: () => this.#allowance(),
      restOfTurn: () => (clock.isReal ? timeLimit : workLimit)(this.#turnEnds - clock.now),
    });
  }

  get speed(): number {
    const { cost, lowerBound } = this.#monitor;
    const { now, left, workPerUnit } = this.#clock;
    if (this.done || this.record.outlasts(left)) return 0;
    const isOwed = this.record.work < (this.step.owed ?? 0) && 2 * this.record.time < now;
    if (isOwed && lowerBound < (1 - VERY_WIDE_GAP) * cost) return Infinity;
    return this.record.speed({ cost, lowerBound, timeLeft: left }, this.step.trial / workPerUnit);
  }

  /** Runs rounds until the step has had twice its time. A first turn is its trial. */
  async takeTurn(): Promise<void> {
    const { record } = this;
    const monitor = this.#monitor;
    const clock = this.#clock;
    const { trial: least, warmUp = 0 } = this.step;
    const trial = Math.min(Math.max(least, warmUp) / clock.workPerUnit, TRIAL_SHARE * clock.left);
    this.#turnEnds = clock.now + (record.time || trial);
    record.beginTurn();
    do {
      const { work, cost } = monitor;
      const began = clock.now;
      const { done, value } = await this.#rounds.next();
      this.done = done === true;
      const bound = value ?? 0;
      monitor.raiseBound(bound);
      monitor.spend(WORK_PER_ROUND);
      const time = Math.max(clock.now - began, 1 / clock.workPerUnit);
      record.addRound({ time, work: monitor.work - work, bound, saving: cost - monitor.cost });
    } while (!this.done && !record.outlasts(this.#turnEnds - clock.now) && !monitor.shouldStop());
  }

  async close(): Promise<void> {
    await this.#rounds.return();
  }

  #allowance(): number {
    const { record } = this;
    const left = this.#clock.left * this.#clock.workPerUnit;
    const usual = Math.max(this.step.trial, ALLOWANCE * record.work);
    const leads =
      record.work > 0 && this.#monitor.precision.tighten(record.bound) >= this.#monitor.lowerBound;
    return leads && LAST_ALLOWANCES * usual > left ? NEARLY_ALL * left : Math.min(usual, left);
  }
}

/** The first step opens. Each later turn goes to the step that is closing the gap fastest. */
export async function takeTurns(
  instance: Instance,
  options: StartedOptions,
  steps: readonly Step[],
): Promise<Solution> {
  const monitor = new Monitor(instance, options);
  monitor.offer(options.start);
  const clock = new Clock(monitor);
  const runners = steps.map((step) => new Runner(step, instance, { ...options, monitor }, clock));
  try {
    if (!monitor.shouldStop()) await runners[0].takeTurn();
    while (!monitor.shouldStop()) {
      const fastest = runners.reduce((best, runner) => (runner.speed > best.speed ? runner : best));
      await fastest.takeTurn();
    }
  } finally {
    for (const runner of runners) await runner.close();
  }
  return monitor.finish();
}
