import { type Line, linesOf, type Text } from "../bytes/text.js";
import { BLANK, parseCell } from "../table/cell.js";
import { type Row, words } from "../table/rows.js";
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
