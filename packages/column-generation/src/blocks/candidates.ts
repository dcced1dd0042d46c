import type { Meter } from "@bicluster/core";
import { MASK_BATCH, MaskValuer } from "../dense/mask-valuer.js";
import { bitsOf } from "../dense/masks.js";
import type { Ledger, Remainder } from "./remainder.js";

export interface Limits {
  /** Some block of every wanted solution has at most this rate. */
  readonly affordable: number;
  /** Subsets up to this rate are kept too, for the remainders below. */
  readonly reach: number;
}

export function limitsOf(affordable: number, headroom: number): Limits {
  return { affordable, reach: Math.max(affordable, headroom * affordable) };
}

/** Subsets of a remainder. Plain data. */
export interface Candidates {
  /** Two words for each. */
  readonly masks: Int32Array;
  readonly mass: Int32Array;
  readonly rate: Float64Array;
  /**
   * So many are affordable, and stand first by falling mass. The others follow by rising rate.
   * A light block leaves nearly all to do, so it is tried when the heavy ones are out of the way.
   */
  readonly leading: number;
  /** No subset up to this rate is missing, unless every solution with it has been searched. */
  readonly reach: number;
}

interface Candidate {
  readonly low: number;
  readonly high: number;
  readonly mass: number;
  readonly rate: number;
}

const WORK_PER_SIEVE = 200;
const WORK_PER_MASK = 0.6;
const WORK_PER_CANDIDATE = 150;

/** From here on, all candidates exceed the rate. */
function endOf({ rate, leading }: Candidates, most: number): number {
  let low = leading;
  for (let high = rate.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (rate[middle] <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}

const NONE = {
  leading: 0,
  masks: new Int32Array(0),
  mass: new Int32Array(0),
  rate: new Float64Array(0),
};

/** A remainder of up to this many vertices has few enough subsets to value them all at once. */
export const FEW_VERTICES: number = Math.log2(MASK_BATCH);

/** Finds a remainder's candidates. */
export class Sieve {
  readonly #ledger: Ledger;
  readonly #meter: Meter;
  readonly #valuer: MaskValuer;
  /** The masses of the valuer's masks. */
  readonly #masses: Int32Array = new Int32Array(MASK_BATCH);
  #kept: Candidate[] = [];

  constructor(ledger: Ledger, meter: Meter) {
    this.#ledger = ledger;
    this.#meter = meter;
    this.#valuer = new MaskValuer(ledger.grid, ledger.price);
    meter.spend(this.#valuer.work.setUp);
  }

  /** Among all its subsets, if it has at most `FEW_VERTICES`. */
  amongAll(rest: Remainder, limits: Limits): Candidates {
    const { masks } = this.#valuer;
    const masses = this.#masses;
    masks[0] = masks[1] = masses[0] = 0;
    let count = 1;
    for (const member of bitsOf(rest.low, rest.high)) {
      const [low, high] = member < 32 ? [1 << member, 0] : [0, 1 << member];
      const mass = this.#ledger.mass[member];
      for (let at = 0; at < count; at++) {
        masks[2 * (count + at)] = masks[2 * at] | low;
        masks[2 * (count + at) + 1] = masks[2 * at + 1] | high;
        masses[count + at] = masses[at] + mass;
      }
      count *= 2;
    }
    this.#sift(count, rest, limits.reach);
    return this.#collect(limits);
  }

  /** Among masks in any order, which must hold every one. */
  amongMasks(masks: Int32Array, rest: Remainder, limits: Limits): Candidates {
    const mass = new Int32Array(masks.length / 2).map((_, at) =>
      bitsOf(masks[2 * at], masks[2 * at + 1]).reduce((sum, v) => sum + this.#ledger.mass[v], 0),
    );
    this.#meter.spend(WORK_PER_CANDIDATE * mass.length);
    return this.#among({ masks, mass }, 0, mass.length, rest, limits);
  }

  /** Among those of a larger remainder from `first` on. No rate falls on the way down. */
  amongParent(parent: Candidates, first: number, rest: Remainder, limits: Limits): Candidates {
    return this.#among(parent, first, endOf(parent, limits.reach), rest, limits);
  }

  release(): void {
    this.#valuer.release();
  }

  #among(
    { masks, mass }: Pick<Candidates, "masks" | "mass">,
    first: number,
    end: number,
    rest: Remainder,
    limits: Limits,
  ): Candidates {
    const batch = this.#valuer.masks;
    const masses = this.#masses;
    const takenLow = ~rest.low;
    const takenHigh = ~rest.high;
    for (let at = first; at < end; ) {
      let count = 0;
      for (; at < end && count < MASK_BATCH; at++) {
        if ((masks[2 * at] & takenLow) | (masks[2 * at + 1] & takenHigh)) continue;
        batch[2 * count] = masks[2 * at];
        batch[2 * count + 1] = masks[2 * at + 1];
        masses[count++] = mass[at];
      }
      if (count > 0) this.#sift(count, rest, limits.reach);
    }
    this.#meter.spend(WORK_PER_MASK * Math.max(0, end - first));
    return this.#collect(limits);
  }

  #sift(count: number, rest: Remainder, reach: number): void {
    const { masks, work } = this.#valuer;
    const masses = this.#masses;
    this.#valuer.setWideDuals(rest.wide);
    const values = this.#valuer.values(count);
    for (let at = 0; at < count; at++) {
      const rate = -values[at] / masses[at];
      // The empty subset's rate is NaN, so it drops out here.
      if (rate <= reach)
        this.#kept.push({ low: masks[2 * at], high: masks[2 * at + 1], mass: masses[at], rate });
    }
    this.#meter.spend(WORK_PER_SIEVE + count * work.mask);
  }

  #collect({ affordable, reach }: Limits): Candidates {
    const kept = this.#kept;
    if (kept.length === 0) return { ...NONE, reach };
    this.#kept = [];
    this.#meter.spend(WORK_PER_CANDIDATE * kept.length);
    let leading = 0;
    for (const { rate } of kept) if (rate <= affordable) leading++;
    kept.sort(
      (a, b) => (Math.max(a.rate, b.rate) <= affordable && b.mass - a.mass) || a.rate - b.rate,
    );
    const masks = new Int32Array(2 * kept.length);
    const mass = new Int32Array(kept.length);
    const rate = new Float64Array(kept.length);
    kept.forEach((candidate, at) => {
      masks[2 * at] = candidate.low;
      masks[2 * at + 1] = candidate.high;
      mass[at] = candidate.mass;
      rate[at] = candidate.rate;
    });
    return { masks, mass, rate, leading, reach };
  }
}
