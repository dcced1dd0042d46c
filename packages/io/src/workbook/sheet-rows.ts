import { zipSync } from "fflate";
import { readSheet } from "read-excel-file/universal";
import { checkLimit } from "../limits.js";
import type { Row } from "../table/rows.js";
import { quoted } from "../wording.js";
import { type Sheet, unzip, type Workbook } from "./sheets.js";

const LAST_ROW = 1_048_576;
const SECOND = 1000;

/** The library sets no limits, so it gets one sheet, once that is unpacked and measured. */
export async function rowsOfSheet(
  bytes: Uint8Array,
  { shared }: Workbook,
  sheet: Sheet,
): Promise<Row[]> {
  const { path = "", name, number } = sheet;
  const parts = unzip(bytes, [...shared, path]);
  const xml = new TextDecoder().decode(parts[path]);
  const subject = `The sheet ${quoted(name)}`;
  checkLimit("sheetCells", extentOf(xml), subject);
  const data: unknown[][] = await readSheet(
    zipSync(parts, { level: 0 }).buffer as ArrayBuffer,
    number,
  );
  fillMergedCells(data, xml, subject);
  return data.map((cells, row) => ({
    cells: cells.map(toCell),
    line: row + 1,
    typed: cells.map((cell) => typeof cell === "number"),
  }));
}

/** One far-off cell makes the library fill the whole rectangle up to it. */
function extentOf(xml: string): number {
  let rows = 0;
  let columns = 0;
  const places = /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Za-z]*)([^"'<>]*)["'][^<>]*>/g;
  for (const [tag, letters, digits] of xml.matchAll(places)) {
    const row = Number(digits);
    if (row > LAST_ROW) throw new RangeError("No sheet has such a row.");
    // Formatting alone leaves an empty tag, which takes no room.
    if (tag.endsWith("/>") || letters === "") continue;
    rows = Math.max(rows, row);
    columns = Math.max(columns, columnNumber(letters));
  }
  return rows * columns;
}

/** A merged range stores its value in its first cell alone. */
function fillMergedCells(data: unknown[][], xml: string, subject: string): void {
  const ranges = /<(?:\w+:)?mergeCell\s[^<>]*?\bref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)["']/g;
  let visited = 0;
  for (const [, firstLetters, firstRow, lastLetters, lastRow] of xml.matchAll(ranges)) {
    const [top, left] = [Number(firstRow) - 1, columnNumber(firstLetters) - 1];
    const value = data[top]?.[left] ?? null;
    if (value === null) continue;
    const rows = data.slice(top, Number(lastRow));
    const right = Math.min(columnNumber(lastLetters), data[top].length);
    visited += data[top].length + rows.length * Math.max(1, right - left);
    checkLimit("cells", visited, subject);
    // A title across the table would look like a header if it were repeated.
    const isTitle = right > left + 1 && data[top].filter((cell) => cell !== null).length === 1;
    if (!isTitle) for (const cells of rows) cells.fill(value, left, right);
  }
}

/** A is 1, and AA is 27. */
function columnNumber(letters: string): number {
  let column = 0;
  for (const letter of letters) column = 26 * column + Number.parseInt(letter, 36) - 9;
  return column;
}

function toCell(value: unknown): string {
  if (!(value instanceof Date)) return `${value ?? ""}`;
  // A time is stored as a fraction of a day, which may fall a millisecond short.
  const whole = Math.round(value.getTime() / SECOND) * SECOND;
  const time = Math.abs(whole - value.getTime()) <= 1 ? new Date(whole) : value;
  // A time of day alone is stored on the day before the calendar begins.
  return (time.toJSON() ?? "").replace(/^1899-12-3[01]T/, "").replace(/(T00:00:00)?\.000Z$/, "");
}
