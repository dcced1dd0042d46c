import { counted as countedWith, wholePercent } from "@bicluster/core/internal";
import type { PairState } from "./pair-state.js";

export const stateNames: Readonly<Record<PairState, string>> = {
  edge: "Edge",
  added: "Added pair",
  removed: "Removed edge",
  free: "Missing or weightless",
  absent: "No edge",
};

/** The significant digits that are shown of a number that is not whole. */
export const DIGITS = 7;
const LONGEST_LABEL = 200;

export function formatNumber(value: number): string {
  const digits = Number.isInteger(value) ? 21 : DIGITS;
  return value.toLocaleString("en-US", { maximumSignificantDigits: digits });
}

/** "1 row", "2 rows". */
export function counted(count: number, noun: string): string {
  return countedWith(count, noun, formatNumber);
}

/** Labels may be of any length, and a report may not. */
export function clipped(text: string): string {
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
}

/** A percentage to read at a glance, which is 0 or 100 only if it is exactly that. */
export function roughPercent(share: number): string {
  if (share > 0 && share < 0.01) return `${formatNumber(Number((100 * share).toPrecision(1)))}%`;
  return wholePercent(share);
}

/** How often each text occurs, in the order in which they first do. */
export function tally(texts: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

/** @internal Each name once, as in "Igkc × 9" for the nine probes of one gene. */
export function onceEach(names: readonly string[]): string[] {
  return Array.from(tally(names), ([name, count]) =>
    count > 1 ? `${name} × ${formatNumber(count)}` : name,
  );
}
