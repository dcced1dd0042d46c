import type { Result } from "@bicluster/core";
import { describeSignificance, wordsFor } from "@bicluster/insight";
import { checkResult } from "./checks.js";
import { capitalised, clipped, counted, formatNumber } from "./wording.js";

const MOST_NAMED = 8;

/** A sentence on the rules that the result keeps, and one on its shuffles, where it has them. */
export function describeConditions(result: Result): string[] {
  checkResult(result);
  const rules = ruleClauses(result);
  const chance = describeSignificance(result);
  return [
    ...(rules.length > 0 ? [`Rules: ${rules.join("; ")}.`] : []),
    ...(chance ? [`${capitalised(chance.verdict)} (${chance.figures}).`] : []),
  ];
}

function ruleClauses(result: Result): string[] {
  const {
    maxBiclusters,
    minRows,
    maxRows,
    minColumns,
    maxColumns,
    assignAll,
    together = [],
    apart = [],
  } = result.rules ?? {};
  const words = wordsFor(result);
  const sizes = [
    range(minRows, maxRows, words.rows),
    range(minColumns, maxColumns, words.columns),
  ].filter(Boolean);
  const groups = [
    ...together.map((names) => `${listed(names)} together`),
    ...apart.map((names) => `${listed(names)} apart`),
  ];
  return [
    maxBiclusters === undefined ? "" : `at most ${counted(maxBiclusters, words.bicluster)}`,
    sizes.length > 0 ? `${sizes.join(" and ")} in each ${words.bicluster}` : "",
    assignAll ? `every ${words.rows} and ${words.columns} is placed` : "",
    ...groups.slice(0, MOST_NAMED),
    groups.length > MOST_NAMED ? `and ${formatNumber(groups.length - MOST_NAMED)} more` : "",
  ].filter(Boolean);
}

function range(least: number | undefined, most: number | undefined, noun: string): string {
  if (most === undefined) return least === undefined ? "" : `at least ${counted(least, noun)}`;
  if (least === undefined) return `at most ${counted(most, noun)}`;
  return `${least === most ? "exactly" : `${formatNumber(least)} to`} ${counted(most, noun)}`;
}

function listed(names: readonly string[]): string {
  const named = names.slice(0, MOST_NAMED).map(clipped);
  const last =
    names.length > MOST_NAMED ? `${formatNumber(names.length - MOST_NAMED)} more` : named.pop();
  return named.length > 0 ? `${named.join(", ")} and ${last}` : `${last}`;
}
