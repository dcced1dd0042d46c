import type { Instance } from "./instance.js";
import { hasRealSizes, totalSize } from "./sizes.js";
import { StepFinder } from "./step.js";

export interface Totals {
  readonly edges: number;
  readonly positive: number;
  /** The price of adding every pair that is no edge. */
  readonly negative: number;
  /** The edges, each counted by the sizes of both its ends. */
  readonly edgeSize: number;
  /** The largest magnitude of a listed weight, or `absentCost` if that is larger. */
  readonly heaviest: number;
  /** The smallest of them that is not 0. */
  readonly lightest: number;
  readonly largestSize: number;
  /** The greatest common divisor of the weights, where each has at most six decimals; else 0. */
  readonly step: number;
  /** Whether every weight is a whole number. */
  readonly whole: boolean;
  /** See `isPlain`. */
  readonly plain: boolean;
}

/** Instances with fewer list entries are summed sooner than they are looked up. */
export const WORTH_KEEPING: number = 1000;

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

function plainTotals({ rows, columns, start }: Instance): Totals {
  const edges = start[rows];
  return {
    edges,
    positive: edges,
    negative: rows * columns - edges,
    edgeSize: edges,
    heaviest: 1,
    lightest: 1,
    largestSize: 1,
    step: 1,
    whole: true,
    plain: true,
  };
}

function addUp(instance: Instance): Totals {
  if (looksPlain(instance)) return plainTotals(instance);
  const { rows, columns, start, neighbour, weight, size } = instance;
  const background = start[rows] < rows * columns ? instance.absentCost : 0;
  const steps = new StepFinder();
  steps.add(background);
  if (background > 0 && hasRealSizes(instance) && !size.every(Number.isInteger)) steps.giveUp();
  let edges = 0;
  let positive = 0;
  let negative = 0;
  let edgeSize = 0;
  let heaviest = background;
  let lightest = background || Infinity;
  let previous = 0;
  let largestSize = 0;
  for (let v = 0; v < size.length; v++) if (size[v] > largestSize) largestSize = size[v];
  const columnSize = totalSize(instance, rows, rows + columns);
  for (let row = 0; row < rows; row++) {
    let unlistedSize = columnSize;
    for (let at = start[row], end = start[row + 1]; at < end; at++) {
      const value = weight[at];
      unlistedSize -= size[neighbour[at]];
      if (value > 0) {
        edges++;
        positive += value;
        edgeSize += size[row] * size[neighbour[at]];
      } else negative -= value;
      if (value === previous || value === 0) continue;
      previous = value;
      const magnitude = Math.abs(value);
      if (magnitude > heaviest) heaviest = magnitude;
      if (magnitude < lightest) lightest = magnitude;
      steps.add(magnitude);
    }
    negative += background * size[row] * unlistedSize;
  }
  const { step, whole } = steps;
  return {
    edges,
    positive,
    negative,
    edgeSize,
    heaviest,
    lightest,
    largestSize,
    step,
    whole,
    plain: false,
  };
}
