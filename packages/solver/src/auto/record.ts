import type { Step } from "./step.js";

/** After one turn, a gap is taken to fall with this power of the time. It never falls faster. */
const FIRST_EXPONENT = 0.3;
const STEEPEST = 2;
/** An untried step is expected to close this share of a wide gap, and less of a narrower one. */
const HOPE_OF_UNTRIED = 0.9;
const WIDE_GAP = 0.1;
/** But always this many times as much as one that was tried in vain. */
const NOVELTY = 5;
/** A round is expected to grow as the last one did, by at most this factor. */
const MOST_GROWTH = 8;

/** Each turn in a row that brings nothing leaves this share of the hope. */
const FADING = 0.7;

/** The run as it stands. Time is in seconds under a time limit, and else in work. */
export interface Standing {
  readonly cost: number;
  readonly lowerBound: number;
  readonly timeLeft: number;
}

/** What a step has achieved in its time, and what more time would bring. */
export class Record {
  time: number = 0;
  work: number = 0;
  /** The step's own best bound. */
  bound: number = 0;
  #earlierTime: number = 0;
  #earlierBound: number = 0;
  /** By how much the cost fell in its last turn. */
  #saving: number = 0;
  #lastRound: number = 0;
  #nextRound: number = 0;
  #idleTurns: number = 0;
  readonly #step: Pick<Step, "hope" | "growing">;

  constructor(step: Pick<Step, "hope" | "growing">) {
    this.#step = step;
  }

  beginTurn(): void {
    this.#idleTurns++;
    this.#earlierTime = this.time;
    this.#earlierBound = this.bound;
    this.#saving = 0;
  }

  addRound(round: { time: number; work: number; bound: number; saving: number }): void {
    const growth = this.#lastRound > 0 ? round.time / this.#lastRound : 1;
    if (this.#step.growing)
      this.#nextRound = round.time * Math.min(MOST_GROWTH, Math.max(1, growth));
    this.#lastRound = round.time;
    this.time += round.time;
    this.work += round.work;
    if (round.bound > this.bound || round.saving > 0) this.#idleTurns = 0;
    if (round.bound > this.bound) this.bound = round.bound;
    // What a first turn saves says more about the start than about the step.
    if (this.#earlierTime > 0 && Number.isFinite(round.saving)) this.#saving += round.saving;
  }

  /** Whether another round would probably not end in time. */
  outlasts(timeLeft: number): boolean {
    return this.#nextRound >= timeLeft;
  }

  /**
   * The share of the gap that the step would close in each unit of time. Its own gap falls with a
   * power of its time, so one that is behind gets its due if it would overtake the leader.
   */
  speed(standing: Standing, trialTime: number): number {
    const hope = this.#step.hope * FADING ** this.#idleTurns;
    const { cost, lowerBound, timeLeft } = standing;
    if (this.time === 0) {
      const width = Math.min(1, (1 - lowerBound / cost) / WIDE_GAP);
      return Math.max(HOPE_OF_UNTRIED * width * width, NOVELTY * hope) / trialTime;
    }
    const turn = Math.max(this.time, this.#nextRound);
    if (cost === Infinity) return hope / turn;
    const gap = cost - lowerBound;
    const ownGap = cost - this.bound;
    const exponent = this.#exponent(cost);
    let speed = (hope + this.#saving / gap) / turn;
    for (let more = Math.min(turn, timeLeft), last = false; !last && more < Infinity; more *= 2) {
      last = more >= timeLeft;
      const time = last ? timeLeft : more;
      const closed = 1 - (ownGap / gap) * (this.time / (this.time + time)) ** exponent;
      if (closed / time > speed) speed = closed / time;
    }
    return speed;
  }

  #exponent(cost: number): number {
    if (this.bound === 0) return 0;
    if (this.#earlierTime === 0) return FIRST_EXPONENT;
    const fall = Math.log((cost - this.#earlierBound) / (cost - this.bound));
    return Math.min(STEEPEST, fall / Math.log(this.time / this.#earlierTime)) || 0;
  }
}
