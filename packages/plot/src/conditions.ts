import type { Result } from "@bicluster/core";
import { capitalised, checkResultFigures } from "@bicluster/core/internal";
import { describeRules, describeSignificance } from "@bicluster/insight";
import { clipped, formatNumber } from "./wording.js";

const MOST_RULES = 12;

/** A sentence on the rules that the result keeps, and one on its shuffles, where it has them. */
export function describeConditions(result: Result): string[] {
  checkResultFigures(result);
  const all = describeRules(result);
  const rules = all.slice(0, MOST_RULES).map(clipped);
  if (all.length > MOST_RULES) rules.push(`and ${formatNumber(all.length - MOST_RULES)} more`);
  const chance = describeSignificance(result);
  return [
    ...(rules.length > 0 ? [`Rules: ${rules.join("; ")}.`] : []),
    ...(chance ? [`${capitalised(chance.verdict)} (${chance.figures}).`] : []),
  ];
}
