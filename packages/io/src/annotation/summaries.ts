// Rows and columns that summarise the others: totals, means, and the counters below a table.
import { filterTable, type Table } from "@bicluster/core";
import type { Remarks } from "../remarks.js";
import { namesTotal } from "../table/names.js";
import { listed, quoted } from "../wording.js";
import { namesAnnotationRow, namesMean } from "./known-names.js";
import { labelsOf, lineOf, SIDES, type Side, sumsOf } from "./sides.js";

/** Summaries stand among this many rows or columns at either end. */
const MARGIN = 6;
/** A summary may be rounded, by a share of its size or to its last digit. */
const ROUNDING = 0.01;

/** Turns them into annotations. A total or a mean must be called one and be one. */
export function withoutSummaries(table: Table, remarks: Remarks): Table {
  const [rows, columns] = SIDES.map((side) => findSummaries(table, side, remarks));
  if (rows.length + columns.length === 0) return table;
  const asAnnotation = (side: Side) => (at: number) => ({
    name: labelsOf(table, side)[at].replace(/"$/, ""),
    values: Array.from(lineOf(table, side, at), (value) => (Number.isNaN(value) ? "" : `${value}`)),
  });
  const annotated = {
    ...table,
    rowAnnotations: [...table.rowAnnotations, ...columns.map(asAnnotation("column"))],
    columnAnnotations: [...table.columnAnnotations, ...rows.map(asAnnotation("row"))],
  };
  return filterTable(
    annotated,
    (row) => !rows.includes(row),
    (column) => !columns.includes(column),
  );
}

/** Warns of a first or last row or column that is only called a total, and says whether it did. */
export function warnOfFalseTotals(table: Table, { warnings }: Remarks): boolean {
  const before = warnings.length;
  for (const side of SIDES) {
    const labels = labelsOf(table, side);
    const label = [labels[0], labels[labels.length - 1]].find(
      (name) => namesTotal(name) && !/^all$/i.test(name) && isSole(name, labels),
    );
    if (label === undefined || labels.length < 3) continue;
    warnings.push(
      `The ${side} ${quoted(label)} is not the others' sum and is kept as data. ` +
        `--drop-${side}s leaves it out.`,
    );
  }
  return warnings.length > before;
}

function findSummaries(table: Table, side: Side, { notes, warnings }: Remarks): number[] {
  const labels = labelsOf(table, side);
  const ends = Array.from({ length: MARGIN }, (_, at) => [at, labels.length - 1 - at]).flat();
  const places = [...new Set(ends)].filter((at) => at >= 0 && at < labels.length);
  places.sort((a, b) => a - b);
  const counters = side === "row" ? findCounters(labels, places) : [];
  if (counters.length > 0) {
    notes.push(`${listed(counters.map((at) => labels[at]))} kept as annotation`);
  }
  const named = places.filter(
    (at) => (namesTotal(labels[at]) || namesMean(labels[at])) && isSole(labels[at], labels),
  );
  const excluded = new Set([...counters, ...named]);
  if (named.length === 0 || labels.length - excluded.size < 2) return counters;
  const { sum, count } = sumsOf(table, side, excluded);
  const summaries = named.filter((at) => {
    const isMean = namesMean(labels[at]);
    const line = lineOf(table, side, at);
    const slack = isMean && !line.every(Number.isInteger) ? 5 * ROUNDING : 1e-9;
    const isOff = (value: number, across: number): boolean =>
      Math.abs(value - sum[across] / (isMean ? count[across] : 1)) >
      ROUNDING * Math.abs(value) + slack;
    if (line.some(isOff)) return false;
    warnings.push(
      `Left out the ${side} ${quoted(labels[at])}, which ${isMean ? "averages" : "adds up"} the others.`,
    );
    return true;
  });
  return [...counters, ...summaries];
}

/** Old versions of HTSeq write `ambiguous` plainly, right after `no_feature`. */
function findCounters(labels: readonly string[], places: readonly number[]): number[] {
  const counters = places.filter(
    (at) =>
      namesAnnotationRow(labels[at]) ||
      (labels[at] === "ambiguous" && labels[at - 1] === "no_feature"),
  );
  return counters.length < labels.length ? counters : [];
}

function isSole(label: string, labels: readonly string[]): boolean {
  return labels.indexOf(label) === labels.lastIndexOf(label);
}
