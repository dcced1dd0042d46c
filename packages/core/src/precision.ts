import { type Instance, vertexCount } from "./instance.js";
import { DECIMAL_SLACK } from "./step.js";
import { totalsOf } from "./totals.js";

/** Decides what a bound computed in floating point proves about an instance. */
export interface Precision {
  /** Every cost is a multiple of this; 0 where the weights share no step. */
  readonly step: number;
  /** Rounds a bound up to the next possible cost, after allowing for rounding error. */
  tighten(bound: number): number;
  /** Whether a tightened `bound` leaves no room for a solution cheaper than `cost`. */
  proves(bound: number, cost: number): boolean;
}

/** What the `Monitor` must know besides. */
export interface Rounding extends Precision {
  /** Whether sums of weights, with no other arithmetic, are free of error. */
  sumsExactly(cost: number): boolean;
  /** Whether `bound` is so near `cost` that only rounding error keeps it from being a proof. */
  blurs(bound: number, cost: number): boolean;
}

/** Sums over rows and then over columns err by up to this share of their size for each vertex. */
const ERROR_PER_VERTEX = 2 * Number.EPSILON;
const SPARE_VERTICES = 32;
/** An LP solver's noise must not lift a bound to the next step. */
const STEP_MARGIN = 1e-5;
/** Without a step, "optimal" means to within this share of the cost, or less. */
const RELATIVE_GAP = 1e-9;
/** Leaves room for the few sums that enumeration adds together. */
const LARGEST_EXACT_SUM = 2 ** 50;
/** Among more values than this, two lie close by chance, and their distance means nothing. */
const MOST_DELIBERATE_VALUES = 1000;

export function precisionOf(instance: Instance): Precision {
  return roundingOf(instance);
}

export function roundingOf(instance: Instance): Rounding {
  const { step, whole, positive, heaviest } = totalsOf(instance);
  const summation = ERROR_PER_VERTEX * (vertexCount(instance) + SPARE_VERTICES);
  const share = whole ? summation : summation + 2 * DECIMAL_SLACK;
  // Only rules can force a cost above the weight of all edges.
  const magnitude = (cost: number): number => Math.max(positive, heaviest, cost);
  const margin = (cost: number): number => share * magnitude(cost);
  let finest: number | undefined;
  const tolerance = (cost: number): number => {
    if (step > 0) return step / 2;
    finest ??= finestDistinction(instance);
    return Math.min(RELATIVE_GAP * cost, finest / 2);
  };
  return {
    step,
    tighten(bound: number): number {
      if (bound === Infinity) return bound;
      const safe = bound - margin(bound);
      // Where the margin spans steps, rounding up to one would only add error.
      const rounds = margin(bound) < step;
      return Math.max(0, rounds ? Math.ceil(safe / step - STEP_MARGIN) * step : safe);
    },
    proves(bound: number, cost: number): boolean {
      if (cost === Infinity) return bound === Infinity;
      if (step === 0 && bound < cost - RELATIVE_GAP * cost) return false;
      return cost - bound <= 0 || cost - bound < tolerance(cost);
    },
    sumsExactly: (cost) => whole && magnitude(cost) <= LARGEST_EXACT_SUM,
    blurs: (bound, cost) =>
      cost - bound <= RELATIVE_GAP * cost + margin(cost) && margin(cost) >= tolerance(cost) / 2,
  };
}

/** The least distance between two magnitudes of weights, or between one and 0. */
function finestDistinction({ rows, start, weight, absentCost }: Instance): number {
  const values = new Set([0, absentCost]);
  for (let at = 0; at < start[rows]; at++) {
    if (values.add(Math.abs(weight[at])).size > MOST_DELIBERATE_VALUES) return Infinity;
  }
  const sorted = Float64Array.from(values).sort();
  let finest = Infinity;
  for (let at = 1; at < sorted.length; at++) {
    const distance = sorted[at] - sorted[at - 1];
    // A smaller distance is what is left of computing one number in two ways.
    const noise = DECIMAL_SLACK * (at === 1 ? 0 : sorted[at]);
    if (distance > noise) finest = Math.min(finest, distance);
  }
  return finest;
}

/** A bound that is no proof stays under the cost, even where its sum has rounded up to it. */
export function shortOf(cost: number, bound: number): number {
  return Math.min(bound, cost * (1 - Number.EPSILON));
}

/** Two counts of one cost, summed in different orders, differ by less than this share. */
export const RECOUNT_TOLERANCE: number = 1e-9;
