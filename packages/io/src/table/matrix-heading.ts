import type { Remarks } from "../remarks.js";
import { isBlank, kindOf, parseCell } from "./cell.js";
import { isAscending, isCounting, isUnique, profileColumns } from "./column.js";
import { alignedNames, type Heading, promote } from "./heading.js";
import { namesLabels } from "./names.js";
import { filledCount, type Row } from "./rows.js";
import { fits } from "./sample.js";

/** Settles what rows of words cannot: a header of numbers, and a line with the two sizes. */
export function settleMatrixHeading(
  heading: Heading,
  width: number,
  hasHeader: boolean | undefined,
): Heading {
  const { above, header, body } = heading;
  if (header) {
    const first = profileColumns(body, width)[0];
    const isTitle = !fits(header, width) && !first.isText && !isUnique(first, body);
    return isTitle && !hasHeader ? { above, body } : heading;
  }
  if (hasHeader === false) return heading;
  // A spreadsheet pads its title to the table's width.
  const titles = Math.max(
    0,
    body.findIndex((row) => filledCount(row) > 1),
  );
  const lower = { above: [...above, ...body.slice(0, titles)], body: body.slice(titles) };
  const [first, ...rest] = lower.body;
  return hasHeader || (rest.length > 0 && namesByNumber(first, rest, width))
    ? promote(lower)
    : heading;
}

/** The number of rows that a first line such as `20 35` announces. */
export function announcedRows({ header, body }: Heading, width: number): number | undefined {
  const [{ cells }, next] = body;
  const isSize = cells.length === 2 && cells.every((cell) => /^\s*[1-9]\d*\s*$/.test(cell));
  // Over a labelled table three wide, two numbers are rather the header that R writes.
  const fitsWidth = Number(cells[1]) === width || (width > 3 && Number(cells[1]) === width - 1);
  return !header && next && isSize && width > 2 && fitsWidth ? Number(cells[0]) : undefined;
}

/** 1, 2, 3, … in the first row of a table without labels may be either. */
export function warnOfCountingRow({ body }: Heading, { warnings }: Remarks): void {
  const numbers = body[0].cells.map(Number);
  if (body.length < 2 || numbers.length < 3 || !isCounting(numbers)) return;
  warnings.push(
    `Line ${body[0].line} counts from ${numbers[0]} and is read as values. If it names the columns, give --header.`,
  );
}

function namesByNumber(row: Row, body: readonly Row[], width: number): boolean {
  const columns = profileColumns(body, width);
  const labels = columns.findLastIndex((column, at) => column.isText && 2 * at < width) + 1;
  if (!fits(row, width)) {
    return row.cells.length === width - 1 && labels > 0 && kindOf(row.cells[0]) === "number";
  }
  const cells = alignedNames(row, width);
  const corner = cells[0];
  const hasIndex = columns[0].isWhole && isUnique(columns[0], body);
  const skipped = labels || (hasIndex && kindOf(corner) !== "number" ? 1 : 0);
  const names = cells.slice(skipped, width);
  if (names.length === 0 || names.some(isBlank) || new Set(names).size < names.length) return false;
  const below = columns.slice(skipped).filter((column) => !column.isText);
  const numbers = names.map((name) => parseCell(name, "point") ?? Number.NaN);
  const overBinary = below.every((column) => column.isBinary) && numbers.some((n) => !(n <= 1));

  if (skipped > 0) {
    const cornerNames = cells.slice(0, skipped);
    // A word over numeric labels, or no word over any labels, can only be a header's corner.
    const isCorner = (name: string, at: number): boolean =>
      isBlank(name) || (kindOf(name) === "text" && !columns[at].isText) || namesLabels(name);
    if (cornerNames.every(isCorner) || overBinary) return true;
  }
  const rises = numbers.every(Number.isInteger) && isAscending(numbers) && names.length >= 3;
  if (!rises) return false;
  const overFractions = below.some((column) => !column.numbers.every(Number.isInteger));
  const alsoRises = ({ cells }: Row): boolean => isAscending(cells.slice(skipped).map(Number));
  if (skipped === 0) {
    // pandas numbers the columns from 0.
    const isPandas =
      numbers[0] === 0 && names.length >= 4 && 2 * body.filter(alsoRises).length < body.length;
    return body.length > 1 && (overBinary || ((overFractions || isPandas) && isCounting(numbers)));
  }
  const evenSteps = numbers.every((n, at) => n === numbers[0] + at * (numbers[1] - numbers[0]));
  const standsOut = overFractions || names.length >= 6 || (evenSteps && names.length >= 4);
  const years = numbers.every((n) => n >= 1900 && n <= 2100);
  return (years && evenSteps) || (standsOut && 2 * body.filter(alsoRises).length < body.length);
}
