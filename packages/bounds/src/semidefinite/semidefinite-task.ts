import { type Instance, Meter, positiveWeight, type Task } from "@bicluster/core";
import { groupInstances } from "../group-instance.js";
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
/** The descent also ends once this many rounds close less than this share of the gap. */
const PATIENCE = 24;
const LEAST_GAIN = 0.015;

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
  const error = 16 * Number.EPSILON * rows * (rows + columns);
  const positive = positiveWeight(piece) * (1 - error);
  const certificate = new Certificate(piece);
  try {
    const togetherness = new Togetherness(certificate);
    let best = -Infinity;
    let earlier = -Infinity;
    for (let round = 1; round <= MOST_ROUNDS && best <= enough && !meter.stoppedBy; round++) {
      const bound = positive - certificate.descend(meter) * (1 + error);
      // An overflow gives NaN, which this ignores.
      if (bound > best) best = bound;
      togetherness.update();
      meter.spend(1000 + 6 * rows * rows);
      if (round % PATIENCE > 0) continue;
      if (!(best - earlier > LEAST_GAIN * Math.abs(estimate - best))) break;
      earlier = best;
    }
    return best;
  } finally {
    certificate.release();
  }
}
