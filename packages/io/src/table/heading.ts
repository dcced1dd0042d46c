import type { Remarks } from "../remarks.js";
import { counted, faultAt } from "../wording.js";
import { isBlank, isValue, kindOf } from "./cell.js";
import { profileColumns } from "./column.js";
import { findPandasHeading } from "./pandas-heading.js";
import { filledCount, type Row, usedLength, WHITE_SPACE } from "./rows.js";
import { fits, ragged, type Sample } from "./sample.js";

/** The sample, split into the rows above the data and the data. */
export interface Heading {
  /** Titles, export details, the header, a row of units. */
  readonly above: readonly Row[];
  readonly header?: Row;
  readonly body: readonly Row[];
  /** The names of the label columns, where they have a line of their own. */
  readonly indexNames?: readonly string[];
}

const MOST_ROWS = 60;

/** Finds the rows of words that stand above columns of values. */
export function findHeading(sample: Sample, hasHeader: boolean | undefined): Heading {
  const levels = hasHeader === false ? undefined : findPandasHeading(sample);
  if (levels) return levels;
  const { top, width } = sample;
  const columns = profileColumns(top.slice(Math.floor(top.length / 2)).slice(-50), width);
  const valueColumns = columns.flatMap((column, at) => (column.isText ? [] : [at]));
  const usesMarks = valueColumns.some((at) => columns[at].hasMarks);
  const isWord = (cell: string | undefined): boolean =>
    kindOf(cell) === "text" || (kindOf(cell) === "mark" && !usesMarks);
  const overValues = (row: Row): string[] => {
    // In an edge list, a line that is one cell short lacks its value, not a corner.
    const names = valueColumns.length === 1 && width > 2 ? row.cells : alignedNames(row, width);
    return valueColumns.map((at) => names[at] ?? "");
  };

  // Below a header, only more names or a row of units may follow.
  const continuesHeader = (row: Row): boolean => {
    const cells = overValues(row);
    if (cells.some(isValue)) return false;
    if (isBlank(row.cells[0]) && columns[0].isText) return true;
    const words = cells.filter((cell) => isWord(cell) && (cells.length > 2 || !/\d/.test(cell)));
    return 2 * words.length > cells.length;
  };

  let end = 0;
  let named = false;
  let valueRows = 0;
  for (let at = 0; at < Math.min(top.length - 1, MOST_ROWS) && valueRows < 3; at++) {
    const row = top[at];
    const cells = overValues(row);
    const words = cells.filter(isWord).length;
    const values = cells.filter((cell) => !isWord(cell) && isValue(cell)).length;
    const beforeGap = top[at + 1].line > row.line + 1;
    if ((fits(row, width) && hasHeader === false) || (named && !continuesHeader(row))) break;
    if (named || (words > values && 2 * words > cells.length)) {
      end = at + 1;
      named = fits(row, width) && !beforeGap;
    } else if (end === at && isTitle(row, width, columns[0].isText)) end = at + 1;
    else if (fits(row, width) && 2 * values > cells.length) {
      // Export details can hold a number too, but an empty line follows them.
      if (!beforeGap) break;
      valueRows++;
    }
  }
  const above = top.slice(0, end);
  const header = hasHeader === false ? undefined : pickHeader(sample, above, overValues);
  return { above, header, body: top.slice(end) };
}

/** R leaves out the name of its label column. */
export function alignedNames(header: Row, width: number): readonly string[] {
  return header.cells.length === width - 1 ? ["", ...header.cells] : header.cells;
}

/** Moves the first row of the body up, as the header. */
export function promote({ above, body }: Heading): Heading {
  return { above: [...above, body[0]], header: body[0], body: body.slice(1) };
}

export function reportHeading({ above, header }: Heading, { notes, warnings }: Remarks): void {
  notes.push(header ? `header on line ${header.line}` : "no header");
  const skipped = above.filter((row) => row !== header).map((row) => row.line);
  if (skipped.length === 0) return;
  warnings.push(
    `Passed over ${counted(skipped.length, "line")} of titles or units (${skipped.join(", ")}). ` +
      "If that is wrong, give --skip and --header or --no-header.",
  );
}

function isTitle(row: Row, width: number, hasLabels: boolean): boolean {
  if (kindOf(row.cells[0]) !== "text") return false;
  if (fits(row, width)) return !hasLabels && width > 1 && filledCount(row) === 1;
  return row.cells.length === 1 || !hasLabels;
}

/** Of several rows of words, the header has the most different names: groups and units repeat. */
function pickHeader(
  { width, separator }: Sample,
  above: readonly Row[],
  overValues: (row: Row) => string[],
): Row | undefined {
  let best: { row: Row; score: number } | undefined;
  for (const [at, row] of above.entries()) {
    if (!fits(row, width) && row.cells.length !== width - 1) continue;
    const names = overValues(row).filter((name) => !isBlank(name));
    if (2 * names.length <= overValues(row).length) continue;
    // The cells over columns of text only break ties.
    const variety =
      new Set(row.cells.filter((cell) => !isBlank(cell))).size / (4 * row.cells.length);
    const score =
      new Set(names).size + (fits(row, width) ? 0.5 : 0) + (names.length < 3 ? variety : 0);
    const afterGap = at > 0 && row.line > above[at - 1].line + 1;
    // In white space, a sentence can happen to have as many words as the table has columns.
    if (!best || afterGap || score > best.score || separator === WHITE_SPACE) best = { row, score };
  }
  const last = above.at(-1);
  if (!best && last && separator !== WHITE_SPACE && usedLength(last) > 2 && !fits(last, width)) {
    throw ragged(last, width);
  }
  return best?.row;
}

/** The line on which the data begins. */
export function firstDataLine({ above, body }: Heading): number {
  if (body.length > 0) return body[0].line;
  throw faultAt(above[above.length - 1].line, "no data follows the header. Export the file again.");
}
