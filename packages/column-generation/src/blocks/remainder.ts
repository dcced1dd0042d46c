import { type Grid, gridDuals } from "../dense/grid.js";
import { bitsOf } from "../dense/masks.js";
import { sum } from "../shares.js";

/**
 * What the search block by block goes by. Plain data, all in grid steps.
 *
 * A block's *loss* is its narrow vertices' prices, less what its wide vertices gain beyond their
 * duals. No solution has more profit than all duals together, less the losses of its blocks.
 */
export interface Ledger {
  readonly grid: Grid;
  /** The narrow vertices' duals. */
  readonly price: Int32Array;
  /** At least 1 for each narrow vertex. A block's *rate* is its loss over its mass. */
  readonly mass: Int32Array;
}

/** The narrow vertices that no block holds yet. */
export interface Remainder {
  readonly low: number;
  readonly high: number;
  readonly mass: number;
  /** The most profit of a solution, before the losses of the blocks to come. */
  readonly worth: number;
  /** For each wide vertex, its best gain in a block so far. */
  readonly secured: Int16Array;
  /** For each wide vertex, its positive weights to the remainder: no later gain is more. */
  readonly attainable: Int16Array;
  /** The wide vertices' duals, raised to what is secured and cut to what is attainable. */
  readonly wide: Int16Array;
}

/** Losses grow with prices, so masses follow those: the mean price has this mass. */
const MEAN_MASS = 32;

/** Any duals will do, but the better they are, the less is left to search. */
export function openLedger(grid: Grid, duals: Float64Array): { ledger: Ledger; all: Remainder } {
  const { narrow: price, wide } = gridDuals(grid, { duals: duals.map((u) => Math.max(0, u)) });
  const unit = sum(price) / (MEAN_MASS * price.length) || 1;
  const mass = price.map((paid) => 1 + Math.round(paid / unit));
  const firstBits = (count: number): number => (count >= 32 ? -1 : ~(-1 << Math.max(0, count)));
  return {
    ledger: { grid, price, mass },
    all: {
      low: firstBits(price.length),
      high: firstBits(price.length - 32),
      mass: sum(mass),
      worth: sum(price) + sum(wide),
      secured: new Int16Array(grid.lanes),
      attainable: Int16Array.from(grid.laneReach),
      wide,
    },
  };
}

/** What is left once these vertices form a block. */
export function without(ledger: Ledger, rest: Remainder, low: number, high: number): Remainder {
  const { lanes, weight } = ledger.grid;
  const secured = new Int16Array(lanes);
  const attainable = rest.attainable.slice();
  const wide = new Int16Array(lanes);
  let { mass, worth } = rest;
  for (const member of bitsOf(low, high)) {
    mass -= ledger.mass[member];
    worth -= ledger.price[member];
    for (let lane = 0, at = member * lanes; lane < lanes; lane++, at++) {
      secured[lane] += weight[at];
      attainable[lane] -= weight[at] & ~(weight[at] >> 31);
    }
  }
  for (let lane = 0; lane < lanes; lane++) {
    secured[lane] = Math.max(secured[lane], rest.secured[lane]);
    wide[lane] = Math.max(secured[lane], Math.min(rest.wide[lane], attainable[lane]));
    worth += wide[lane] - rest.wide[lane];
  }
  return { low: rest.low & ~low, high: rest.high & ~high, mass, worth, secured, attainable, wide };
}

/** In a solution that reaches `target`, the mean rate of the blocks to come is at most this. */
export function affordableRate({ worth, mass }: Remainder, target: number): number {
  return (worth - target) / mass;
}

/** Prices under which every subset of at most this rate has a positive value. */
export function discountedPrices({ price, mass }: Ledger, rate: number): Int32Array {
  // One step more covers the product's rounding error, and the other makes 0 positive.
  return price.map((paid, vertex) => paid - Math.floor(rate * mass[vertex]) - 2);
}
