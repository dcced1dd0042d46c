import { isBlank, isValue, parseCell } from "./cell.js";
import type { Heading } from "./heading.js";
import { type Row, usedLength } from "./rows.js";
import { fits, type Sample } from "./sample.js";

/** The most lines that a header is taken to have. */
export const MOST_LEVELS = 6;

/** Below a header of several levels, pandas gives the names of the index a line of their own. */
export function findPandasHeading({ top, width }: Sample): Heading | undefined {
  // A sheet leaves the repeats of a level empty, so only the last level is always full.
  const place = top
    .slice(0, MOST_LEVELS + 1)
    .findIndex(
      (row, at) => at >= 2 && usedLength(row) < width && usedLength(top[at - 1]) === width,
    );
  if (place < 0) return undefined;
  const [levels, body] = [top.slice(0, place), top.slice(place + 1)];
  const indexNames = top[place].cells.slice(0, usedLength(top[place]));
  const cellsOf = ({ cells }: Row): string[] => cells.slice(indexNames.length, width);
  const isLevel = (row: Row): boolean =>
    row.cells.slice(0, indexNames.length).filter((cell) => !isBlank(cell)).length <= 1 &&
    !isBlank(cellsOf(row)[0]);
  if (!top.every((row) => fits(row, width)) || !levels.every(isLevel)) return undefined;

  // A first row of values is no level: the upper one repeats its names, or the last holds words.
  const names = levels.map(cellsOf);
  const distinct = names.map((cells) => new Set(cells.filter((cell) => !isBlank(cell))).size);
  const isNested = distinct[0] < names[0].length && !names[place - 1].some(isBlank);
  const isWorded = names.every((cells) => !cells.some(isValue));
  // Where marks stand among empty cells, a row may well have none.
  const holdsFigures = body.some((row) =>
    cellsOf(row).some((cell) => isValue(cell) && parseCell(cell, "point") !== 1),
  );
  const isFollowed = holdsFigures && body.every((row) => cellsOf(row).some(isValue));
  const areNames = isWorded || (isNested && names.every((cells) => !cells.some(isFraction)));
  if (!isFollowed || !areNames) return undefined;
  const header = levels[distinct.indexOf(Math.max(...distinct))];
  return { above: top.slice(0, place + 1), header, body, indexNames };
}

function isFraction(cell: string): boolean {
  return /^-?\d*\.\d{2,}$/.test(cell);
}
