import type { Random } from "@bicluster/core";

/** How the rates of fines change after a sweep. Each pair is for rows, then for columns. */
export interface Pressure {
  /** The factors for a rule that is broken, and for one that is kept. */
  readonly rise: number;
  readonly fall: number;
  /** The rate for a block that is no bicluster yet. */
  readonly opening: readonly number[];
  readonly lowest: readonly number[];
}

/** The pressure through one run. */
export interface Pressures {
  /** In a run that adapts its rates `steps` times. As `progress` nears 1, they cease to fall. */
  annealing(progress: number, steps: number): Pressure;
  settling(step: number): Pressure;
}

/** Over a run, the logarithm of a rate can rise by about this much, at a pace within the range. */
const REACH = 60;
const PACE = { least: 0.1, most: 0.7 };
/** In typical weights: the lowest rate climbs to the last from a value drawn above the first. */
const LOWEST = { first: 0.1, drawnUpTo: 1.5, last: 3 };
/** The rate for opening climbs to a vertex's worth, from a share of it drawn above this. */
const LOWEST_OPENING = 0.03;
/** Settling doubles the lowest rate this often, from this share of a vertex's worth. */
export const DOUBLINGS = 10;
const FIRST_SETTLING = 0.02;
/** The rates of broken rules gain on it. */
const EARLY_RISE = 3;
/** Then the rules that stay broken outweigh the others one by one, as in Morris' breakout method. */
const LATE_RISE = 1.5;

/** `worth` is roughly what a row and a column earn. */
export function drawPressures(
  worth: readonly number[],
  typicalWeight: number,
  random: Random,
): Pressures {
  const firstOpening = LOWEST_OPENING ** random.float();
  const firstLowest = LOWEST.first * (LOWEST.drawnUpTo / LOWEST.first) ** random.float();
  return {
    annealing(progress: number, steps: number): Pressure {
      const pace = Math.min(PACE.most, Math.max(PACE.least, REACH / steps));
      const lowest = typicalWeight * firstLowest * (LOWEST.last / firstLowest) ** progress;
      return {
        rise: Math.exp(pace),
        fall: Math.exp(-pace * (1 - progress)),
        opening: worth.map((value) => Math.max(lowest, value * firstOpening ** (1 - progress))),
        lowest: [lowest, lowest],
      };
    },
    settling(step: number): Pressure {
      const share = FIRST_SETTLING * 2 ** Math.min(step, DOUBLINGS);
      const lowest = worth.map((value) => Math.max(LOWEST.last * typicalWeight, share * value));
      const opening = worth.map((value, side) => Math.max(value, lowest[side]));
      return { rise: step < DOUBLINGS ? EARLY_RISE : LATE_RISE, fall: 1, opening, lowest };
    },
  };
}
