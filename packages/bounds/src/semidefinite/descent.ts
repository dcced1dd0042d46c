import { type Instance, type Meter, positiveWeight } from "@bicluster/core";
import { Blend, profitBound } from "./blend.js";
import { Certificate } from "./certificate.js";
import { Togetherness } from "./togetherness.js";

/** So many rounds come within a few percent of the relaxation's value. */
export const ENOUGH_ROUNDS = 16;
const ROUNDS_BEFORE_TIGHTENING = 16;
/** The inequalities take 75 bytes a cell. */
const MOST_CELLS_TO_TIGHTEN = 1e6;
/** They upset the descent at first, so this many times the work so far must be left. */
const ROOM_TO_TIGHTEN = 3;
const MOST_ROUNDS = 2048;
/** It has settled if its bounds lay within this share of the gap for the later half of its rounds. */
const SETTLED = 0.03;
/** Or within this share of the optimum, where it is closing in on that. */
const NEGLIGIBLE = 1e-6;
const SETUP_WORK = 15_000;
const SETUP_WORK_PER_CELL = 30;
const WORK_PER_ROUND = 1000;
const WORK_PER_PAIR_OF_ROWS = 6;

/** Yields the best lower bound so far after each round. A good solution has the rows in `blocks`, and costs about `estimate`. */
export function* descend(
  piece: Instance,
  blocks: Int32Array,
  estimate: number,
  meter: Meter,
): Generator<number, void> {
  const { rows, columns } = piece;
  const began = meter.work;
  meter.spend(SETUP_WORK + SETUP_WORK_PER_CELL * rows * columns);
  if (positiveWeight(piece) === 0) return;
  // No sum has more terms, and the Gram matrix' errors add up to no more than this share either.
  // No inequality's constant cancels more than half of what it adds to the diagonal.
  const errorAt = (round: number): number => 16 * Number.EPSILON * rows * (rows + columns + round);
  const certificate = new Certificate(piece);
  try {
    const togetherness = new Togetherness(certificate, blocks);
    const blend = new Blend(certificate.width);
    let best = -Infinity;
    let lowest = -Infinity;
    for (let round = 1, review = ROUNDS_BEFORE_TIGHTENING; round <= MOST_ROUNDS; round++) {
      if (!certificate.descend(togetherness.gain, meter)) return;
      blend.add(certificate);
      const profit = Math.min(profitBound(certificate), profitBound(blend));
      const bound = positiveWeight(piece) * (1 - errorAt(round)) - profit * (1 + errorAt(round));
      // An overflow gives NaN, which this ignores.
      if (bound > best) best = bound;
      lowest = Math.min(lowest, bound);
      togetherness.update();
      meter.spend(WORK_PER_ROUND + WORK_PER_PAIR_OF_ROWS * rows * rows);
      yield Math.max(0, best);
      if (round < review) continue;
      if (!(best - lowest > SETTLED * Math.abs(estimate - best) + NEGLIGIBLE * estimate)) return;
      const hasRoom = meter.workLeft > ROOM_TO_TIGHTEN * (meter.work - began);
      if (hasRoom && rows * columns <= MOST_CELLS_TO_TIGHTEN) certificate.tighten();
      lowest = bound;
      review *= 2;
    }
  } finally {
    certificate.release();
  }
}
