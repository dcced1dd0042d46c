import type { Instance } from "../instance.js";
import { totalsOf } from "../totals.js";

/** Weights within this ratio of each other fit any table and any LP solver. */
const HARMLESS_RATIO = 64;
/** A run of this many unused powers of two parts two tiers. */
const TIER_GAP = 4;
/** With no such gap, a tail is heavy if it reaches this many powers of two above the light tenth. */
const HEAVY_TAIL = 9;
const LIGHT_SHARE = 0.1;
/** Each threshold takes a few passes over the lists, so a large instance gets only some. */
const PAIRS_AFFORDED = 2e5;
const FEWEST_THRESHOLDS = 3;

/** The magnitudes from which weights may be called heavy, largest first. None for ordinary data. */
export function tierThresholds(instance: Instance): number[] {
  const { heaviest, lightest } = totalsOf(instance);
  if (!(heaviest > HARMLESS_RATIO * lightest)) return [];
  const counts = countByExponent(instance);
  const exponents = [...counts.keys()].sort((a, b) => a - b);
  let light = LIGHT_SHARE * [...counts.values()].reduce((sum, count) => sum + count, 0);
  const lightTenth = exponents.find((exponent) => {
    light -= counts.get(exponent) ?? 0;
    return light <= 0;
  });
  const tailFrom = (lightTenth ?? 0) + HEAVY_TAIL;
  const candidates = exponents
    .slice(1)
    .map((exponent, at) => ({ exponent, gap: exponent - exponents[at] }))
    .filter(({ exponent, gap }) => gap > TIER_GAP || exponent >= tailFrom);
  const afforded = Math.max(FEWEST_THRESHOLDS, PAIRS_AFFORDED / instance.weight.length);
  return candidates
    .sort((a, b) => b.gap - a.gap || a.exponent - b.exponent)
    .slice(0, afforded)
    .map(({ exponent }) => 2 ** exponent)
    .sort((a, b) => b - a);
}

const EXPONENTS = 2048;
const EXPONENT_BIAS = 1023;

/** How many weights lie between each power of two and the next. */
function countByExponent(instance: Instance): Map<number, number> {
  const { rows, columns, start, weight, size, absentCost } = instance;
  const bits = new DataView(new ArrayBuffer(8));
  const counts = new Float64Array(EXPONENTS);
  const count = (value: number, times: number): void => {
    bits.setFloat64(0, value);
    if (value !== 0) counts[(bits.getUint16(0) >>> 4) & (EXPONENTS - 1)] += times;
  };
  for (let at = 0; at < start[rows]; at++) count(weight[at], 1);
  // Sizes spread the background over many magnitudes, so then it counts only if it is the heaviest.
  if (absentCost >= totalsOf(instance).heaviest || size.every((value) => value === 1)) {
    count(absentCost, Math.min(start[rows], rows * columns - start[rows]));
  }
  const used = new Map<number, number>();
  counts.forEach((times, biased) => {
    if (times > 0) used.set(biased - EXPONENT_BIAS, times);
  });
  return used;
}
