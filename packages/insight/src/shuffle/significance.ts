import type { Result, Significance } from "@bicluster/core";

/** Values this close are a tie, which counts for chance. */
export const TIE = 1e-9;

/** @internal The cost, the efficacy or the modularity, whichever is the objective. */
export function measureOf({ objective, cost, efficacy, modularity = 0 }: Result): number {
  return { edits: cost, efficacy, modularity }[objective];
}

/** @internal How a result stands among the measures of its shuffles. */
export function significanceOf(result: Result, measures: readonly number[]): Significance {
  // Sorted, so that the sums do not depend on which thread finished first.
  const values = measures.toSorted((one, other) => one - other);
  const shuffles = values.length;
  const mean = values.reduce((sum, value) => sum + value, 0) / shuffles;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  const spread = { shuffles, mean, deviation: Math.sqrt(squares / Math.max(1, shuffles - 1)) };
  const asGood = values.filter((value) => leadOver(value, result) <= 0).length;
  return { ...spread, z: zScore(result, spread), p: (asGood + 1) / (shuffles + 1) };
}

/** By how much the result is better than `value`. */
export function leadOver(value: number, result: Result): number {
  const own = measureOf(result);
  if (Math.abs(own - value) <= TIE * Math.abs(own)) return 0;
  return result.objective === "edits" ? value - own : own - value;
}

export function zScore(
  result: Result,
  { shuffles, mean, deviation }: Omit<Significance, "z" | "p">,
): number {
  const lead = leadOver(mean, result);
  if (lead === 0) return 0;
  if (deviation > TIE * Math.abs(mean)) return lead / deviation;
  // Shuffles that all agree have no deviation to divide by; with the data's own value they do.
  const squares = (shuffles - 1) * deviation ** 2 + (lead ** 2 * shuffles) / (shuffles + 1);
  return lead / Math.sqrt(squares / shuffles);
}
