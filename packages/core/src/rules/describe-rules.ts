import { counted } from "../wording.js";
import type { Rules } from "./rules.js";

/** The rules in plain words, such as "at most 4 biclusters; 2 to 6 rows in each". */
export function describeRules(rules: Rules<string>): string {
  return rulePhrases(rules, { bicluster: "bicluster", rows: "row", columns: "column" }).join("; ");
}

/** @internal One phrase for each rule, with a field's own nouns. */
export function rulePhrases(
  rules: Rules<string>,
  nouns: Readonly<Record<"bicluster" | "rows" | "columns", string>>,
): string[] {
  const { maxBiclusters, assignAll, together = [], apart = [] } = rules;
  return [
    maxBiclusters !== undefined && `at most ${counted(maxBiclusters, nouns.bicluster)}`,
    range(rules.minRows, rules.maxRows, nouns.rows),
    range(rules.minColumns, rules.maxColumns, nouns.columns),
    assignAll && `every ${nouns.rows} and ${nouns.columns} assigned`,
    ...together.map((labels) => `${labels.join(", ")} together`),
    ...apart.map((labels) => `${labels.join(", ")} apart`),
  ].filter((phrase) => typeof phrase === "string");
}

function range(
  least: number | undefined,
  most: number | undefined,
  noun: string,
): string | undefined {
  if (most === undefined)
    return least === undefined ? undefined : `at least ${counted(least, noun)} in each`;
  const from = least === undefined ? "at most " : least === most ? "" : `${least} to `;
  return `${from}${counted(most, noun)} in each`;
}
