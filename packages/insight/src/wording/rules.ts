import type { Result } from "@bicluster/core";
import { counted } from "./figures.js";
import { wordsFor } from "./words.js";

/** One phrase for each rule of a result, such as "2 to 6 machines each". */
export function describeRules(result: Pick<Result, "rules" | "preset">): string[] {
  const { maxBiclusters, minRows, maxRows, minColumns, maxColumns, ...others } = result.rules ?? {};
  const { assignAll, together = [], apart = [] } = others;
  const words = wordsFor(result);
  const sizes = [range(minRows, maxRows, words.rows), range(minColumns, maxColumns, words.columns)];
  const each = sizes.filter(Boolean).join(" and ");
  return [
    ...(maxBiclusters === undefined ? [] : [`at most ${counted(maxBiclusters, words.bicluster)}`]),
    ...(each ? [`${each} each`] : []),
    ...(assignAll ? ["nothing stands alone"] : []),
    ...together.map((labels) => `${listed(labels)} together`),
    ...apart.map((labels) => `${listed(labels)} apart`),
  ];
}

function range(least: number | undefined, most: number | undefined, noun: string): string {
  if (most === undefined) return least === undefined ? "" : `at least ${counted(least, noun)}`;
  if (least === undefined) return `at most ${counted(most, noun)}`;
  return least === most ? counted(most, noun) : `${least} to ${counted(most, noun)}`;
}

/** "a, b and c". */
export function listed(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
