import { type Instance, Meter, positiveWeight, type Task } from "@bicluster/core";
import { groupInstances } from "../group-instance.js";
import { Blend, profitBound } from "./blend.js";
import { Certificate } from "./certificate.js";
import { Togetherness } from "./togetherness.js";

interface GroupInput {
  readonly instance: Instance;
  readonly group: Int32Array;
  /** About what the group's optimum costs. */
  readonly estimate: number;
  /** A bound above this ends the descent. */
  readonly enough: number;
}

const MOST_ROUNDS = 2000;
/** It has settled if its bounds lay within this share of the gap for the later half of its rounds. */
const SETTLED = 0.04;
const FIRST_REVIEW = 32;

/** A lower bound on the optimum of one group against the whole other side. */
export const semidefiniteTask: Task<GroupInput, number> = {
  name: "bound-semidefinite",
  run(input, { stop }): number {
    const meter = new Meter(stop);
    if (meter.shouldStop()) return 0;
    const piece = groupInstances(input.instance)(input.group);
    meter.spend(15_000 + 30 * piece.rows * piece.columns);
    const bound = positiveWeight(piece) > 0 ? descend(piece, input, meter) : 0;
    meter.shouldStop();
    return Math.max(0, bound);
  },
};

function descend(piece: Instance, { estimate, enough }: GroupInput, meter: Meter): number {
  const { rows, columns } = piece;
  // No sum has more terms, and the Gram matrix' errors add up to no more than this share either.
  const error = 16 * Number.EPSILON * rows * (rows + columns + MOST_ROUNDS);
  const positive = positiveWeight(piece) * (1 - error);
  const certificate = new Certificate(piece);
  try {
    const togetherness = new Togetherness(certificate);
    const blend = new Blend(certificate.width);
    let best = -Infinity;
    let lowest = -Infinity;
    for (let round = 1, review = FIRST_REVIEW; round <= MOST_ROUNDS && best <= enough; round++) {
      if (!certificate.descend(meter)) break;
      blend.add(certificate);
      const bound = positive - Math.min(profitBound(certificate), profitBound(blend)) * (1 + error);
      // An overflow gives NaN, which this ignores.
      if (bound > best) best = bound;
      lowest = Math.min(lowest, bound);
      togetherness.update();
      meter.spend(1000 + 6 * rows * rows);
      if (round < review) continue;
      if (!(best - lowest > SETTLED * Math.abs(estimate - best))) break;
      lowest = bound;
      review *= 2;
    }
    return best;
  } finally {
    certificate.release();
  }
}
