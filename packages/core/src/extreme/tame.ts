import { vouchFor } from "../check.js";
import type { Instance } from "../instance.js";
import { totalSize } from "../sizes.js";
import { totalsOf, WORTH_KEEPING } from "../totals.js";
import { settleHeavyPairs } from "./heavy-groups.js";
import { tierThresholds } from "./tiers.js";

/** An instance with modest weights. Its optimum, times `unit`, plus `offset`, is the original's. */
export interface Tamed {
  readonly instance: Instance;
  readonly offset: number;
  readonly unit: number;
}

/** Squares of weights, and sums of those, stay finite between these. */
const LARGEST_SAFE = 2 ** 400;
const SMALLEST_SAFE = 2 ** -400;
const KEPT_EXPONENT = 100;

/** Instances known to need no taming without rules. */
const modest: WeakSet<Instance> = new WeakSet();

/**
 * Shrinks the weights that are so heavy that they decide their pairs, tier by tier. Rounded tables
 * and LP solvers then see the light ones too. Gives undefined where there is nothing to do.
 *
 * Rules may force any edit, so under them the result is only a relaxation: its bounds hold, and so
 * does its optimum if that edits no shrunken pair.
 */
export function tame(instance: Instance, underRules: boolean): Tamed | undefined {
  if (totalsOf(instance).plain || (!underRules && modest.has(instance))) return undefined;
  let tamed: Tamed = { instance, offset: 0, unit: 1 };
  for (const threshold of tierThresholds(instance)) {
    const next = (underRules ? capHeavyPairs : settleHeavyPairs)(tamed.instance, threshold);
    if (next) tamed = { instance: next.instance, offset: tamed.offset + next.offset, unit: 1 };
  }
  tamed = withinRange(tamed);
  if (!underRules && instance.weight.length >= WORTH_KEEPING) modest.add(tamed.instance);
  if (tamed.instance === instance) return undefined;
  vouchFor(tamed.instance);
  return tamed;
}

/** Caps the weights from `threshold` on at more than all lighter ones can add up to. */
function capHeavyPairs(instance: Instance, threshold: number): Tamed | undefined {
  const { rows, start, weight, size, absentCost } = instance;
  const allPairs = totalSize(instance, 0, rows) * totalSize(instance, rows, size.length);
  const heavyBackground = absentCost >= threshold && size.every((value) => value >= 1);
  let light = heavyBackground ? 0 : absentCost * allPairs;
  for (let at = 0; at < start[rows]; at++) {
    if (Math.abs(weight[at]) < threshold) light += Math.abs(weight[at]);
  }
  const cap = 2 * light;
  if (cap === 0 || totalsOf(instance).heaviest <= Math.max(2 * cap, threshold)) return undefined;
  return capWeights(instance, cap);
}

/** Shrinks only what it can halve, so that an edit of such a pair shows in the true cost. */
export function capWeights(instance: Instance, cap: number): Tamed {
  const shrink = (value: number): number =>
    Math.abs(value) > 2 * cap ? Math.sign(value) * cap : value;
  const weight = instance.weight.map(shrink);
  const absentCost = instance.size.every((value) => value >= 1)
    ? shrink(instance.absentCost)
    : instance.absentCost;
  return { instance: { ...instance, weight, absentCost }, offset: 0, unit: 1 };
}

/** Scaling by a power of two is exact. */
function withinRange(tamed: Tamed): Tamed {
  const { instance, offset } = tamed;
  const { heaviest, lightest } = totalsOf(instance);
  const exponent = Math.floor(Math.log2(heaviest));
  if (heaviest === 0 || (heaviest < LARGEST_SAFE && heaviest > SMALLEST_SAFE)) return tamed;
  // Huge weights stay whole numbers, and tiny ones stay without a step.
  const unit = heaviest > 1 ? 2 ** (exponent - KEPT_EXPONENT) : 2 ** (exponent + KEPT_EXPONENT);
  if (lightest / unit < SMALLEST_SAFE) return tamed;
  const weight = instance.weight.map((value) => value / unit);
  const absentCost = Math.min(instance.absentCost, heaviest) / unit;
  return { instance: { ...instance, weight, absentCost }, offset, unit };
}
