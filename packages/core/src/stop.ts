import { InputError, shown } from "./input-error.js";

/** Why a run ended. `done` is a method's own end without a proof. */
export type StopReason = "proof" | "done" | "time" | "work" | "target" | "cancelled";

export interface RunState {
  readonly seconds: number;
  /** A machine-independent count of steps. A billion take very roughly a second. */
  readonly work: number;
  /** Nodes of the search tree, for methods that have one. */
  readonly nodes: number;
  /** The best cost so far; `Infinity` before the first solution. */
  readonly cost: number;
  readonly lowerBound: number;
}

/** Returns a reason once the run should end. */
export interface StopCriterion {
  (state: RunState): StopReason | undefined;
  /** Limits known in advance, which let a method pace itself. */
  readonly seconds?: number;
  readonly work?: number;
}

/** A limit that is no number would never be reached. */
function checkNumber(what: string, value: number): void {
  if (Number.isNaN(Number(value)))
    throw new InputError(`${what} is ${shown(value)}. Give a number.`);
}

export function timeLimit(seconds: number): StopCriterion {
  checkNumber("A time limit", seconds);
  const stop: StopCriterion = (state) => (state.seconds >= seconds ? "time" : undefined);
  return Object.assign(stop, { seconds });
}

/** Unlike a time limit, this stops at the same point on every machine. */
export function workLimit(work: number): StopCriterion {
  checkNumber("A work limit", work);
  const stop: StopCriterion = (state) => (state.work >= work ? "work" : undefined);
  return Object.assign(stop, { work });
}

export function targetCost(cost: number): StopCriterion {
  checkNumber("A target cost", cost);
  return (state) => (state.cost <= cost ? "target" : undefined);
}

/** Takes an `AbortSignal`, or any object whose `aborted` reads a flag set by another thread. */
export function cancellation(signal: { readonly aborted: boolean }): StopCriterion {
  return () => (signal.aborted ? "cancelled" : undefined);
}

/** Stops as soon as one criterion does. A cancellation outranks the other reasons. */
export function anyOf(...criteria: readonly (StopCriterion | undefined)[]): StopCriterion {
  let seconds = Infinity;
  let work = Infinity;
  for (let at = 0; at < criteria.length; at++) {
    if (criteria[at] && typeof criteria[at] !== "function") {
      throw new InputError(
        `stop is ${shown(criteria[at])}. Give a criterion, such as timeLimit(seconds).`,
      );
    }
    seconds = Math.min(seconds, criteria[at]?.seconds ?? Infinity);
    work = Math.min(work, criteria[at]?.work ?? Infinity);
  }
  const stop: StopCriterion = (state) => {
    let first: StopReason | undefined;
    for (let at = 0; at < criteria.length; at++) {
      const reason = criteria[at]?.(state);
      if (reason === "cancelled") return reason;
      first ??= reason;
    }
    return first;
  };
  return Object.assign(stop, { seconds, work });
}

/** Whether `stop` limits the time or the work. A method that never ends by itself needs one to. */
export function isLimited(stop: StopCriterion | undefined): boolean {
  return Math.min(stop?.seconds ?? Infinity, stop?.work ?? Infinity) < Infinity;
}
