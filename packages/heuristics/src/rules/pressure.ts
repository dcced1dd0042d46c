/** How the rates of fines change after a sweep. Each pair is for rows, then for columns. */
export interface Pressure {
  /** The factors for a rule that is broken, and for one that is kept. */
  readonly rise: number;
  readonly fall: number;
  /** The rate for a block that is no bicluster yet. */
  readonly opening: readonly number[];
  readonly lowest: readonly number[];
}

/** Over a run, the logarithm of a rate can rise by about this much. */
const REACH = 30;
const SLOWEST = 0.05;
const FASTEST = 0.7;
/** Rates stay above this share of a vertex's worth, from where they soon climb back. */
const LOWEST = 0.02;
/** By the end of a run, opening a bicluster is fined at this share of a vertex's worth. */
const LAST_OPENING = 1;
/** In settling, the lowest rate doubles for this many sweeps, and those of broken rules gain on it. */
export const DOUBLINGS = 10;
const EARLY_RISE = 3;
/** Then the rules that stay broken outweigh the others one by one, as in Morris' breakout method. */
const LATE_RISE = 1.5;

/** `worth` is what a vertex of each side earns. As `progress` nears 1, rates cease to fall. */
export function annealingPressure(
  worth: readonly number[],
  firstOpening: number,
  progress: number,
  steps: number,
): Pressure {
  const pace = Math.min(FASTEST, Math.max(SLOWEST, REACH / steps));
  const opening = firstOpening * (LAST_OPENING / firstOpening) ** progress;
  return {
    rise: Math.exp(pace),
    fall: Math.exp(-pace * (1 - progress)),
    opening: worth.map((value) => opening * value),
    lowest: worth.map((value) => LOWEST * value),
  };
}

export function settlingPressure(worth: readonly number[], step: number): Pressure {
  const lowest = worth.map((value) => LOWEST * value * 2 ** Math.min(step, DOUBLINGS));
  const opening = worth.map((value, side) => Math.max(LAST_OPENING * value, lowest[side]));
  return { rise: step < DOUBLINGS ? EARLY_RISE : LATE_RISE, fall: 1, opening, lowest };
}
