import { type CellKind, kindOf, parseCell } from "./cell.js";
import type { Row } from "./rows.js";

/** What the sampled cells of one column look like. */
export interface Column {
  /** The cells that are not blank. */
  readonly cells: readonly string[];
  readonly numbers: readonly number[];
  readonly distinct: number;
  readonly isText: boolean;
  /** Whether it holds words such as `x` or `yes`. */
  readonly hasMarks: boolean;
  /** Whether it holds nothing but −1, 0, 1 and marks. */
  readonly isBinary: boolean;
  /** Whether its numbers are whole and not negative, as identifiers are. */
  readonly isWhole: boolean;
  readonly holdsDates: boolean;
}

export function profileColumns(rows: readonly Row[], width: number): Column[] {
  const columns = Array.from({ length: width }, (_, at) => profile(rows, at));
  // Rows that are called x and y hold no marks, if nothing else in the table does.
  const [first, ...others] = columns;
  const namesRows =
    first.hasMarks && first.numbers.length === 0 && isUnique(first, rows) && width > 1;
  if (namesRows && !others.some((column) => column.hasMarks && !column.isText)) {
    columns[0] = { ...first, isText: true };
  }
  return columns;
}

function profile(rows: readonly Row[], at: number): Column {
  const count: Record<CellKind, number> = { blank: 0, missing: 0, number: 0, mark: 0, text: 0 };
  const cells: string[] = [];
  const numbers: number[] = [];
  for (const row of rows) {
    const kind = kindOf(row.cells[at]);
    count[kind]++;
    if (kind !== "blank") cells.push(row.cells[at].trim());
    if (kind === "number") numbers.push(parseCell(row.cells[at], "point") as number);
  }
  const distinct = new Set(cells).size;
  const isText =
    count.text > count.number + count.mark ||
    (count.text > 0 && count.number === 0 && (distinct > 3 || distinct === rows.length));
  return {
    cells,
    numbers,
    distinct,
    isText,
    holdsDates: isText && isDate(cells[0]),
    hasMarks: count.mark > 0,
    isBinary: !isText && numbers.every((value) => value === 0 || Math.abs(value) === 1),
    isWhole: numbers.length > 0 && numbers.every((value) => Number.isInteger(value) && value >= 0),
  };
}

/** Whether every row has a cell of its own in the column. */
export function isUnique(column: Column, rows: readonly Row[]): boolean {
  return column.distinct === rows.length;
}

export function isDate(cell: string): boolean {
  return /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}/.test(cell);
}

export function repeats(column: Column): boolean {
  return column.distinct < column.cells.length;
}

export function isAscending(numbers: readonly number[]): boolean {
  return numbers.every((value, at) => at === 0 || value >= numbers[at - 1]);
}

/** 0, 1, 2, … or 1, 2, 3, … */
export function isCounting(numbers: readonly number[]): boolean {
  return numbers[0] <= 1 && numbers.every((value, at) => value === numbers[0] + at && value >= 0);
}
