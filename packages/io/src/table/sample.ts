import { InputError } from "@bicluster/core";
import { checkLimit } from "../limits.js";
import { faultAt } from "../wording.js";
import { isBlank, isValue } from "./cell.js";
import { Cells, type Scan } from "./cells.js";
import { LAST_ASCII } from "./codes.js";
import { filledCount, type Row, usedLength, WHITE_SPACE } from "./rows.js";

/** Rows of cells, which can be gone through any number of times. */
export interface RowSource {
  readonly rows: Iterable<Row>;
  /** The quick way through all of `rows`. */
  readonly scan: Scan;
  /** At least the number of rows, found without splitting any. */
  countLines(): number;
  /** Of the whole text, in bytes. None for a sheet. */
  readonly size?: number;
  /** None for a sheet. */
  readonly separator?: string;
}

type Visit = (cells: Cells) => void;

/** The top of a table, from which its layout is judged. */
export interface Sample extends Pick<RowSource, "countLines" | "size" | "separator"> {
  /** The first rows, without empty rows, comments and a left margin. */
  readonly top: readonly Row[];
  /** The usual number of cells, without trailing separators. */
  readonly width: number;
  /** Visits all such rows from line `first` on, and the empty ones apart. */
  scanFrom(first: number, visit: Visit, visitEmpty?: Visit): void;
}

const PERCENT = 37;
const TOP_ROWS = 1000;
const TOP_CELLS = 20_000;
const FEWEST_ROWS = 12;
const MOST_CELLS = 2_000_000;

export function takeSample(table: RowSource): Sample {
  const raw = topOf(table.rows);
  if (raw.length === 0) throw new InputError("The table is empty. Give a file that holds data.");
  const margin = Math.min(...raw.map(({ cells }) => cells.findIndex((cell) => !isBlank(cell))));
  const shifted = raw.map((row) => withoutMargin(row, margin));
  const plain = shifted.filter((row) => !startsLikeComment(row));
  const usual = usualLength(plain.length > 0 ? plain : shifted);
  const width = Math.max(...shifted.filter((row) => row.cells.length <= usual).map(usedLength));

  // `#` also starts headers and labels, so a comment is such a row that does not fit the table.
  const isComment = (row: Row): boolean =>
    startsLikeComment(row) &&
    (!fits(row, width) ||
      (table.separator === WHITE_SPACE && /^[#%]+$/.test(row.cells[0])) ||
      (filledCount(row) === 1 && /^[#%]+\s/.test(row.cells[0])));
  const shiftedCells = new Cells();
  const scanFrom: Sample["scanFrom"] = (first, visit, visitEmpty) =>
    table.scan((cells) => {
      if (cells.line < first) return;
      if (margin === 0 && startsPlainly(cells)) return visit(cells);
      const original = cells.toRow();
      if (usedLength(original) === 0) return visitEmpty?.(cells);
      const row = withoutMargin(original, margin);
      if (!isComment(row)) visit(margin === 0 ? cells : shiftedCells.load(row));
    });
  const top = shifted.filter((row) => !isComment(row));
  if (top.length === 0) throw new InputError("The file holds only comments. Add the data.");
  return {
    countLines: table.countLines,
    size: table.size,
    separator: table.separator,
    top,
    width,
    scanFrom,
  };
}

export function fits(row: Row, width: number): boolean {
  return row.cells.length === width || (row.cells.length > width && usedLength(row) <= width);
}

export function ragged(row: Row, width: number): InputError {
  const found = row.cells.length > width ? usedLength(row) : row.cells.length;
  return faultAt(
    row.line,
    `${found} ${found === 1 ? "cell" : "cells"}, but the table is ${width} wide. Complete or ` +
      "remove the line, quote any label that holds the separator, or give --separator or --skip. " +
      "For lists of items, give --format baskets.",
  );
}

function topOf(rows: Iterable<Row>): Row[] {
  const top: Row[] = [];
  let cells = 0;
  let wideRows = 0;
  for (const row of rows) {
    if (usedLength(row) === 0) continue;
    checkLimit("width", row.cells.length, `Line ${row.line}`);
    top.push(row);
    cells += row.cells.length;
    if (cells > TOP_CELLS) wideRows++;
    if (top.length === TOP_ROWS || wideRows === FEWEST_ROWS) break;
    if (cells > MOST_CELLS && wideRows > 2) break;
  }
  return top;
}

function withoutMargin(row: Row, margin: number): Row {
  if (margin === 0) return row;
  if (!row.cells.slice(0, margin).every(isBlank)) {
    throw faultAt(row.line, "a cell lies left of the table. Remove it, or add a header.");
  }
  return { cells: row.cells.slice(margin), line: row.line, typed: row.typed?.slice(margin) };
}

/** Whether a row is surely neither empty nor a comment. */
function startsPlainly({ text, codes, bounds, count }: Cells): boolean {
  if (count === 0 || bounds[0] === bounds[1]) return false;
  const code = codes[bounds[0]];
  return code > PERCENT && (code <= LAST_ASCII || !isBlank(text[bounds[0]]));
}

function startsLikeComment({ cells }: Row): boolean {
  return cells[0][0] === "#" || cells[0][0] === "%";
}

/** The commonest length. Rows without a value, and those above a gap, may be titles. */
function usualLength(rows: readonly Row[]): number {
  const gap = rows.slice(0, 12).findIndex((row, at) => rows[at + 1]?.line > row.line + 1);
  const votes = new Map<number, number>();
  rows.forEach(({ cells }, at) => {
    const hasValue = isValue(cells.at(-1)) || isValue(cells[1]);
    const vote = (at <= gap || cells.length === 1 ? 0.3 : 1) * (hasValue ? 1 : 0.9);
    votes.set(cells.length, (votes.get(cells.length) ?? 0) + vote);
  });
  return [...votes].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}
