// Rows and columns that are plainly unlike the others. They may be data, so they only draw a warning.
import { RowReader, type Table } from "@bicluster/core";
import type { Remarks } from "../remarks.js";
import { listed } from "../wording.js";
import { labelsOf, type Side, sumsOf } from "./sides.js";
import { Tally } from "./tally.js";

const SAMPLED_CELLS = 50_000;
const FEWEST_SAMPLED_ROWS = 20;
/** More than this many are a kind of their own, not outliers. */
const MOST_ODD = 3;
const FEWEST_USUAL = 3;
/** How many values make a pattern, and how many make it beyond doubt. */
const [FEW, MANY] = [4, 20];
/** How many times larger than any other an odd column is, judged from few and from many values. */
const [GAP_OF_FEW, GAP_OF_MANY] = [50, 15];

interface Contrast {
  readonly reason: string;
  readonly sides: readonly Side[];
  isOdd(tally: Tally): boolean;
  isUsual(tally: Tally): boolean;
}

const contrasts: readonly Contrast[] = [
  {
    reason: "whole numbers among measurements",
    sides: ["row", "column"],
    isOdd: (t) =>
      t.present >= FEW && t.fractions === 0 && t.greatest > 0 && 2 * t.zeros <= t.present,
    isUsual: (t) => t.fractions >= 0.7 * (t.present - t.zeros),
  },
  {
    reason: "other numbers among zeros and ones",
    sides: ["row", "column"],
    isOdd: (t) => t.present >= FEW && 2 * t.beyondSigns > t.present,
    isUsual: (t) => t.beyondSigns === 0,
  },
  {
    reason: "no zero, where all others have many",
    sides: ["column"],
    isOdd: (t) => t.present >= 2 * MANY && t.zeros === 0 && t.least > 1,
    isUsual: (t) => 5 * t.zeros >= t.present,
  },
  {
    reason: "whole numbers that rise from row to row",
    sides: ["column"],
    isOdd: (t) => t.present >= MANY && t.rises && t.fractions === 0,
    isUsual: (t) => !t.rises,
  },
];

export function warnOfOutliers(table: Table, { warnings }: Remarks): void {
  const { rows, sample } = sampleRows(table);
  const tallies = {
    row: sample.map(() => new Tally()),
    column: table.columnLabels.map(() => new Tally()),
  };
  for (const [k, values] of sample.entries()) {
    for (let column = 0; column < values.length; column++) {
      tallies.row[k].add(values[column]);
      tallies.column[column].add(values[column]);
    }
  }
  const warn = (side: Side, places: readonly number[], reason: string): void => {
    const names = listed(places.map((at) => labelsOf(table, side)[at]));
    const [subject, it] =
      places.length > 1 ? [`${side}s ${names} are`, "them"] : [`${side} ${names} is`, "it"];
    warnings.push(
      `The ${subject} unlike the others: ${reason}. If that is no data, --drop-${side}s leaves ${it} out.`,
    );
  };

  const sumColumn = findSumColumn(sample);
  const [oddColumns, why] = sumColumn
    ? [sumColumn, "it is their sum"]
    : (findContrast(tallies.column, "column") ?? findLarger(tallies.column) ?? []);
  if (oddColumns && why) warn("column", oddColumns, why);

  // Among thousands of rows a few are odd by chance, so only the first and the last count.
  const sumRow = findSumRow(table, sample, rows);
  const [oddRows, reason] = findContrast(tallies.row, "row") ?? [];
  const isOuter = (k: number): boolean =>
    (k === 0 || k === rows.length - 1) && tallies.row[k].least < tallies.row[k].greatest;
  if (sumRow !== undefined) warn("row", [sumRow], "it is their sum");
  else if (reason && oddRows?.every(isOuter)) {
    warn(
      "row",
      oddRows.map((k) => rows[k]),
      reason,
    );
  }
}

/** Evenly spread, from the first row to the last. */
function sampleRows(table: Table): { rows: number[]; sample: Float64Array[] } {
  const reader = new RowReader(table);
  const height = table.rowLabels.length;
  const wanted = Math.max(FEWEST_SAMPLED_ROWS, SAMPLED_CELLS / table.columnLabels.length);
  const length = Math.min(height, Math.floor(wanted));
  const rows = Array.from({ length }, (_, k) => Math.round((k * (height - 1)) / (length - 1 || 1)));
  return { rows, sample: rows.map((row) => reader.values.slice(0, reader.read(row))) };
}

type Finding = [places: number[], reason: string];

function findContrast(tallies: readonly Tally[], side: Side): Finding | undefined {
  for (const { reason, sides, isOdd, isUsual } of contrasts) {
    if (!sides.includes(side)) continue;
    const odd = [...tallies.keys()].filter((at) => isOdd(tallies[at]));
    if (odd.length === 0 || odd.length > MOST_ODD) continue;
    const others = tallies.filter((_, at) => !odd.includes(at));
    const inUse = others.filter((tally) => tally.present > tally.zeros);
    if (inUse.length >= Math.max(FEWEST_USUAL, 2 * odd.length) && others.every(isUsual))
      return [odd, reason];
  }
  return undefined;
}

function findLarger(tallies: readonly Tally[]): Finding | undefined {
  const scales = tallies.map((tally) => tally.scale);
  const order = [...scales.keys()].sort((a, b) => scales[b] - scales[a]);
  for (let count = 1; count <= MOST_ODD && count + FEWEST_USUAL <= order.length; count++) {
    const { present, zeros, scale } = tallies[order[count - 1]];
    const next = scales[order[count]];
    if (present < FEW || zeros > 0 || next === 0) break;
    if (scale < (present < MANY ? GAP_OF_FEW : GAP_OF_MANY) * next) continue;
    return [order.slice(0, count), `values ${Math.round(scale / next)} times as large`];
  }
  return undefined;
}

function findSumColumn(sample: readonly Float64Array[]): number[] | undefined {
  const width = sample[0].length;
  if (width <= FEWEST_USUAL) return undefined;
  const sums = sample.map((values) => values.reduce((sum, value) => sum + value, 0));
  const column = [0, width - 1].find((at) => {
    const totals = sample.map((values) => values[at]);
    return varies(totals) && totals.every((total, k) => isClose(2 * total, sums[k]));
  });
  return column === undefined ? undefined : [column];
}

function findSumRow(
  table: Table,
  sample: readonly Float64Array[],
  rows: readonly number[],
): number | undefined {
  if (rows.length <= FEWEST_USUAL) return undefined;
  const end = [0, rows.length - 1].find((k) => {
    const totals = sample[k];
    const exceedsAll = sample.every((values) => values.every((value, at) => value <= totals[at]));
    if (!exceedsAll || !varies([...totals])) return false;
    const { sum } = sumsOf(table, "row", new Set([rows[k]]));
    return totals.every((total, at) => isClose(total, sum[at]));
  });
  return end === undefined ? undefined : rows[end];
}

/** A few zeros and ones can add up by chance. */
function varies(totals: readonly number[]): boolean {
  return new Set(totals).size >= FEW;
}

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-6 * Math.abs(a);
}
