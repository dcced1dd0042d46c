// A list of pairs may begin with its numbers of rows and columns, and of pairs or of classes.
import type { Pairs } from "./pairs.js";
import { type Row, usedLength } from "./rows.js";

/** In a shorter list, a pair can look like sizes by chance. */
const FEWEST_PAIRS = 8;

/** A quick test, on the list as read with its first line. */
export function couldBeSizes(first: Row, { rows, columns, entries }: Pairs): boolean {
  const cells = first.cells.slice(0, usedLength(first));
  if (cells.length > 3 || entries.length <= FEWEST_PAIRS) return false;
  if (!cells.every((cell) => /^\s*[1-9]\d*\s*$/.test(cell))) return false;
  return [rows, columns].every(({ labels }, side) => {
    const size = Number(cells[side]);
    return size === labels.length - 1 || labels.every((label) => Number(label) <= size);
  });
}

/** The full test, on the list as read without it. */
export function announces(first: Row, width: number, { rows, columns, entries }: Pairs): boolean {
  const sizes = first.cells.map(Number);
  const sides = [rows.labels, columns.labels];
  if (sizes[2] === entries.length) return true;
  const isExact = sides.every(
    (labels, side) =>
      sizes[side] === labels.length ||
      (labels.includes("0") && labels.includes(`${sizes[side] - 1}`)) ||
      labels.includes(`${sizes[side]}`),
  );
  const isNoPair = sides.every((labels, side) => !labels.includes(`${sizes[side]}`));
  return isExact && (isNoPair || usedLength(first) !== width);
}
