import { type Line, linesOf, type Text } from "../bytes/text.js";
import { BLANK, isBlank, parseCell } from "../table/cell.js";
import type { Cells } from "../table/cells.js";
import { type Row, usedLength, WHITE_SPACE, words } from "../table/rows.js";
import { scanTabs, scanText } from "../table/scan.js";
import { faultAt, grouped, quoted } from "../wording.js";

/** The lines split at white space, without those that start with the `comment` character. */
export function* fieldRows(source: Text, comment: string): Generator<Row> {
  for (const { text, line } of linesOf(source)) {
    const cells = words(text);
    if (!cells[0].startsWith(comment)) yield { cells, line };
  }
}

export function countAt({ cells, line }: Row, at: number, what: string): number {
  if (/^\d{1,15}$/.test(cells[at])) return Number(cells[at]);
  throw faultAt(
    line,
    `expected ${what} as a whole number, but found ${found(cells[at])}. Correct the line.`,
  );
}

/** A number from 1 to `count`, returned counting from 0. */
export function indexAt(row: Row, at: number, what: string, count: number): number {
  const number = countAt(row, at, `the ${what}`);
  if (number >= 1 && number <= count) return number - 1;
  throw faultAt(
    row.line,
    `${what} ${number} is outside 1 to ${grouped(count)}. Correct it or the sizes.`,
  );
}

export function valueAt({ cells, line }: Row, at: number): number {
  const value = parseCell(cells[at] ?? "", "point");
  if (value !== undefined && value !== BLANK) return value;
  throw faultAt(line, `expected a value, but found ${found(cells[at])}. Correct the line.`);
}

function found(cell: string | undefined): string {
  return cell === undefined ? "the end of the line" : quoted(cell);
}

/** Splits at tabs. These formats quote whole cells at most, and allow stray quotes elsewhere. */
export function tabRow({ text, line }: Line): Row {
  const cells = text.split("\t");
  return {
    cells: text.includes('"') ? cells.map((cell) => cell.replace(/^"(.*)"$/, "$1")) : cells,
    line,
  };
}

/** The lines after line `after` that hold anything, split like `tabRow`. */
export function scanTabRows(text: Text, after: number, visit: (cells: Cells) => void): void {
  scanTabs(
    text,
    tabRow,
  )((cells) => {
    const isEmpty = isBlank(cells.cell(0)) && usedLength(cells.toRow()) === 0;
    if (cells.line > after && !isEmpty) visit(cells);
  });
}

/** The quick form of `fieldRows`, for formats that hold millions of lines. */
export function scanFields(text: Text, comment: string, visit: (cells: Cells) => void): void {
  scanText(
    text,
    WHITE_SPACE,
  )((cells) => {
    const isEmpty = cells.count === 0 || (cells.count === 1 && cells.cell(0) === "");
    if (!isEmpty && cells.text[cells.bounds[0]] !== comment) visit(cells);
  });
}

/** As `indexAt`. */
export function indexIn(cells: Cells, at: number, what: string, count: number): number {
  const number = cells.plainNumber(at, "point");
  const isIndex = Number.isInteger(number) && number >= 1 && number <= count;
  return isIndex ? number - 1 : indexAt(cells.toRow(), at, what, count);
}

/** As `valueAt`. */
export function valueIn(cells: Cells, at: number): number {
  const value = cells.value(at, "point");
  return value === undefined || value === BLANK ? valueAt(cells.toRow(), at) : value;
}
