import { InputError } from "@bicluster/core";
import { checkGrouping, type Grouping, labelsOf, membership, type SideName } from "../grouping.js";
import { type Agreement, agreement } from "./agreement.js";
import { classesBySide, type KnownClass, type Labelled } from "./classes.js";
import { areasOf, consensus } from "./consensus.js";

/** Each measure is 1 for full agreement, and `null` where the second grouping cannot tell. */
export interface Comparison {
  readonly rows: Agreement | null;
  readonly columns: Agreement | null;
  /** How well the biclusters' cells overlap, matched one to one. */
  readonly consensus: number | null;
  /** How many labels both groupings have. The measures speak of these alone. */
  readonly matched: { readonly rows: number; readonly columns: number };
}

/** The two groups of each label that both groupings have. */
interface Matched {
  readonly one: number[];
  readonly other: number[];
}

/**
 * Compares a result with another, or with known classes, by label. A member that stands alone is
 * a group of its own. A class with both rows and columns counts as a bicluster.
 */
export function compare(result: Grouping, other: Grouping | readonly KnownClass[]): Comparison {
  const ours = bySide(result);
  const theirs = isClasses(other) ? classesBySide(result, other) : bySide(other);
  const [rows, columns] = [match(ours.rows, theirs.rows), match(ours.columns, theirs.columns)];
  const matched = { rows: rows.one.length, columns: columns.one.length };
  if (matched.rows + matched.columns === 0) {
    throw new InputError(
      `The two have no label in common. Give labels as the result has them, such as "${result.rowLabels[0]}" or "${result.columnLabels[0]}", on the same side.`,
    );
  }
  const otherGroups = { rows: rows.other, columns: columns.other };
  const tellsBiclusters = isClasses(other)
    ? areasOf(otherGroups).some(Boolean)
    : matched.rows > 0 && matched.columns > 0;
  return {
    rows: matched.rows > 0 ? agreement(rows.one, rows.other) : null,
    columns: matched.columns > 0 ? agreement(columns.one, columns.other) : null,
    consensus: tellsBiclusters
      ? consensus({ rows: rows.one, columns: columns.one }, otherGroups)
      : null,
    matched,
  };
}

function isClasses(other: Grouping | readonly KnownClass[]): other is readonly KnownClass[] {
  return Array.isArray(other);
}

function bySide(grouping: Grouping): Record<SideName, Labelled> {
  checkGrouping(grouping);
  const labelled = (side: SideName): Labelled => ({
    labels: labelsOf(grouping, side),
    groups: membership(grouping, side),
  });
  return { rows: labelled("rows"), columns: labelled("columns") };
}

/** A label that repeats is matched in order: first with first, second with second. */
function match(ours: Labelled, theirs: Labelled): Matched {
  const waiting = new Map<string, number[]>();
  for (let at = theirs.labels.length - 1; at >= 0; at--) {
    const groups = waiting.get(theirs.labels[at]) ?? [];
    groups.push(theirs.groups[at]);
    waiting.set(theirs.labels[at], groups);
  }
  const matched: Matched = { one: [], other: [] };
  ours.labels.forEach((label, at) => {
    const group = waiting.get(label)?.pop();
    if (group === undefined) return;
    matched.one.push(ours.groups[at]);
    matched.other.push(group);
  });
  return matched;
}
