import type { Instance } from "./instance.js";

export interface Totals {
  readonly edges: number;
  readonly positive: number;
  /** The greatest common divisor of the weights, where each has at most six decimals; else 0. */
  readonly step: number;
  /** See `isPlain`. */
  readonly plain: boolean;
}

const DECIMAL_SCALE = 1e6;
/** A decimal differs from its double by far less than this share. */
const REPRESENTATION_ERROR = 1e-13;
/** Above this, the test of six decimals would pass by chance, so only whole numbers count. */
const LARGEST_DECIMAL = 1000;
/** Smaller instances are summed sooner than they are looked up. */
const WORTH_KEEPING = 1000;

const known: WeakMap<Instance, Totals> = new WeakMap();

/** Every nested run asks for these, and an instance never changes. */
export function totalsOf(instance: Instance): Totals {
  if (instance.weight.length < WORTH_KEEPING) return addUp(instance);
  const totals = known.get(instance) ?? addUp(instance);
  known.set(instance, totals);
  return totals;
}

/** The weight of all edges: the cost of leaving every vertex alone. */
export function positiveWeight(instance: Instance): number {
  return totalsOf(instance).positive;
}

export function edgeCount(instance: Instance): number {
  return totalsOf(instance).edges;
}

/**
 * Whether edges weigh 1, non-edges −1, and no twins are merged, as in most inputs. The lists then
 * hold the edges alone, and a pass over them need not read a weight or a size.
 */
export function isPlain(instance: Instance): boolean {
  return instance.weight.length < WORTH_KEEPING ? looksPlain(instance) : totalsOf(instance).plain;
}

/** For a builder, which has seen every weight already. */
export function recordPlain(instance: Instance): void {
  if (instance.weight.length >= WORTH_KEEPING) known.set(instance, plainTotals(instance));
}

function looksPlain({ rows, start, weight, size, absentCost }: Instance): boolean {
  for (let at = 0, end = start[rows]; at < end; at++) if (weight[at] !== 1) return false;
  return absentCost === 1 && size.every((twins) => twins === 1);
}

function plainTotals({ rows, start }: Instance): Totals {
  return { edges: start[rows], positive: start[rows], step: 1, plain: true };
}

function addUp(instance: Instance): Totals {
  if (looksPlain(instance)) return plainTotals(instance);
  const { rows, start, weight, absentCost } = instance;
  let edges = 0;
  let positive = 0;
  let divisor = commonDivisor(0, absentCost);
  let previous = 0;
  for (let at = 0, end = start[rows]; at < end; at++) {
    const value = weight[at];
    if (value > 0) {
      edges++;
      positive += value;
    }
    if (value !== previous && divisor >= 0) divisor = commonDivisor(divisor, value);
    previous = value;
  }
  return { edges, positive, step: Math.max(0, divisor) / DECIMAL_SCALE, plain: false };
}

/** In millionths. Negative if `value` is no whole number of them. */
function commonDivisor(divisor: number, value: number): number {
  const scaled = Math.abs(value) * DECIMAL_SCALE;
  let [larger, smaller] = [divisor, Math.round(scaled)];
  if (!Number.isSafeInteger(smaller) || Math.abs(scaled - smaller) > REPRESENTATION_ERROR * scaled)
    return -1;
  if (Math.abs(value) > LARGEST_DECIMAL && !Number.isInteger(value)) return -1;
  while (smaller > 0) [larger, smaller] = [smaller, larger % smaller];
  return larger;
}
