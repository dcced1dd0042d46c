// Any duals give a bound, and generous ones are quick to price. So a bound is had early, and
// improves as the duals shrink.
import type { Prices } from "./master/solution.js";

/** A proof for duals that were raised by a `share`. */
export interface Rung {
  readonly share: number;
  readonly work: number;
}

const FIRST_SHARE = 0.3;
/** After a proof this cheap, the last one cannot be far. */
const TRIFLING_WORK = 2e7;
/** Each proof should take this many times the work of the one before, which bounds the waste. */
const GROWTH = 4;
/** Work rises ever faster as the duals shrink, so no step takes more than this of what is left. */
const BOLDEST_STEP = 0.6;
/** A proof nearer to the goal than this would cost about as much as the goal itself. */
const LAST_STEP = 0.025;

export function generous({ duals, toll }: Prices, share: number): Prices {
  return { duals: duals.map((dual) => dual + share * Math.abs(dual)), toll };
}

/** The share for the next proof on the way down to `goal`. */
export function nextGenerosity(rungs: readonly Rung[], goal: number): number {
  const [last, before] = rungs.toReversed();
  if (!last) return Math.max(goal, FIRST_SHARE);
  const left = last.share - goal;
  if (left < LAST_STEP || last.work < TRIFLING_WORK) return goal;
  const rise = before && Math.log(last.work / before.work) / (before.share - last.share);
  return last.share - Math.min(BOLDEST_STEP * left, rise > 0 ? Math.log(GROWTH) / rise : left);
}
