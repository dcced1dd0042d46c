import type { ReadOptions } from "../read-options.js";
import { isBlank, kindOf } from "./cell.js";
import { type Column, profileColumns } from "./column.js";
import { type Heading, promote } from "./heading.js";
import { namedEnds, namesLabels, namesPositions, withoutNumbers } from "./names.js";
import { filledCount, type Row } from "./rows.js";

/** A header over two columns of names looks like one more edge, so it takes other evidence. */
export function settleEdgeHeading(
  heading: Heading,
  width: number,
  { header: hasHeader, rowsFrom, columnsFrom, valuesFrom }: ReadOptions,
): Heading {
  // A column that is asked for by name shows which line is the header.
  const asked = [rowsFrom, columnsFrom, valuesFrom].find(
    (choice) => typeof choice === "string" && /\D/.test(choice) && choice !== "none",
  );
  const isAsked = (cell: string): boolean => cell.trim().toLowerCase() === `${asked}`.toLowerCase();
  const rows =
    asked === undefined || hasHeader === false ? [] : [...heading.above, ...heading.body];
  const named = rows.slice(0, 12).findIndex(({ cells }) => cells.some(isAsked));
  if (named >= 0) {
    const end = Math.max(named + 1, heading.above.length);
    return { above: rows.slice(0, end), header: rows[named], body: rows.slice(end) };
  }
  if (heading.header) return heading;
  const from = (start: number): Heading => ({
    above: [...heading.above, ...heading.body.slice(0, start)],
    body: heading.body.slice(start),
  });
  const { body } = heading;
  const isTitle = (row: Row): boolean => filledCount(row) === 1 && kindOf(row.cells[0]) === "text";
  const start = Math.max(
    0,
    body.findIndex((row) => !isTitle(row)),
  );
  if (hasHeader !== undefined) return hasHeader ? promote(from(start)) : from(start);
  // Export details are set off from the header by an empty line.
  const afterGap = body.slice(0, 12).findLastIndex((row, at) => row.line > body[at - 1]?.line + 1);
  const at = [afterGap, start].find((k) => k >= start && looksLikeHeader(body.slice(k), width));
  return at === undefined ? from(start) : promote(from(at));
}

/** Whether the first row holds two words, and neither turns up again in its column. */
export function standsApart([first, ...rest]: readonly Row[]): boolean {
  return [0, 1].every((at) => {
    const name = first.cells[at]?.trim();
    if (kindOf(name) !== "text" && !/^[xy]$/i.test(name)) return false;
    const others = rest.map((row) => row.cells[at]?.trim() ?? "");
    // Among user2 and user3, user1 is no header.
    return others.every((other) => withoutNumbers(other) !== withoutNumbers(name));
  });
}

/** Whether nearly every row shares a name with another, so that one that does not is odd. */
function isInterlinked(rows: readonly Row[], columns: readonly Column[]): boolean {
  const isShared = (at: number, row: Row): boolean => {
    const name = row.cells[at]?.trim();
    return columns[at].cells.indexOf(name) !== columns[at].cells.lastIndexOf(name);
  };
  const linked = rows.filter((row) => isShared(0, row) || isShared(1, row));
  return rows.length >= 8 && linked.length >= 0.95 * rows.length;
}

function looksLikeHeader(rows: readonly Row[], width: number): boolean {
  const [{ cells }, ...rest] = rows;
  if (namedEnds(cells) || (isBlank(cells[0]) && rest.length > 0)) return true;
  // pandas numbers the columns that have no names.
  const isNumbered = cells.every((cell, at) => cell === `${at}`);
  const holdsNames = (row: Row): boolean =>
    row.cells.slice(0, 2).every((cell) => kindOf(cell) === "text");
  if (isNumbered && rest.length > 0 && rest.every(holdsNames)) return true;
  if (!standsApart(rows)) return false;
  const columns = rest.length > 0 ? profileColumns(rest, Math.max(2, width)) : [];
  const known = [0, 1].filter((at) => namesLabels(cells[at])).length;
  if (known === 2 || namesPositions(cells)) return true;
  // A column of words such as `book` and `film` makes one more of them no evidence.
  const isPlainWord = (at: number): boolean => columns[at]?.cells.some((cell) => namesLabels(cell));
  if (known === 1 && !isPlainWord(0) && !isPlainWord(1)) return true;
  const unlike = (shape: RegExp, at: number): boolean =>
    rest.length > 2 &&
    !shape.test(cells[at]) &&
    columns[at].cells.every((cell) => shape.test(cell));
  const looksOther = [0, 1].every((at) =>
    [/\d/, /[A-Z]/, /[a-z]/].some((shape) => unlike(shape, at)),
  );
  // Names that start in lower case and hold no digit are what programs call their columns.
  return (
    looksOther ||
    (cells.every((cell) => /^[a-z_ ]{3,}$/.test(cell)) && isInterlinked(rest, columns))
  );
}
