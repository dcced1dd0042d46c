import { type DecimalMark, parseCell } from "./cell.js";
import { CodedText } from "./codes.js";
import type { Row } from "./rows.js";

const [PLUS, COMMA, MINUS, POINT, ZERO, SMALL_E] = [43, 44, 45, 46, 48, 101];
const LOWER_CASE_BIT = 32;
/** Doubles hold these exactly, so one product or quotient rounds as the whole text would. */
const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

/** Goes through the rows of a table. The same `Cells` stands for each row in turn. */
export type Scan = (visit: (cells: Cells) => void) => void;

/** One row as ranges of a text, so that a large file is read without a string for each cell. */
export class Cells extends CodedText {
  line: number = 0;
  count: number = 0;
  /** Cell `at` runs from `bounds[2 * at]` to before `bounds[2 * at + 1]`. */
  bounds: Int32Array = new Int32Array(64);
  #typed: Row["typed"];
  readonly #single: Float64Array = new Float64Array(1);

  begin(line: number): void {
    this.line = line;
    this.count = 0;
    this.#typed = undefined;
  }

  add(start: number, end: number): void {
    const at = 2 * this.count++;
    if (at === this.bounds.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.bounds);
      this.bounds = larger;
    }
    this.bounds[at] = start;
    this.bounds[at + 1] = end;
  }

  load({ cells, line, typed }: Row): this {
    this.setText(cells.join(""));
    this.begin(line);
    this.#typed = typed;
    let end = 0;
    for (const { length } of cells) {
      this.add(end, end + length);
      end += length;
    }
    return this;
  }

  toRow(): Row {
    const cells = Array.from({ length: this.count }, (_, at) => this.cell(at));
    return { cells, line: this.line, typed: this.#typed };
  }

  /** Empty beyond the last. */
  cell(at: number): string {
    return at < this.count ? this.text.slice(this.bounds[2 * at], this.bounds[2 * at + 1]) : "";
  }

  /** As `parseCell`. */
  value(at: number, decimal: DecimalMark): number | undefined {
    const value = this.plainNumber(at, decimal);
    return Number.isNaN(value)
      ? parseCell(this.cell(at), this.#typed?.[at] ? "point" : decimal)
      : value;
  }

  /** The value of a cell such as −12.5 or 1e-3 of up to about 16 digits, and else `NaN`. */
  plainNumber(cell: number, decimal: DecimalMark): number {
    this.writePlainNumber(cell, decimal, this.#single, 0);
    return this.#single[0];
  }

  /** The same into an array, which spares the allocation of a returned fraction. */
  writePlainNumber(cell: number, decimal: DecimalMark, target: Float64Array, slot: number): void {
    target[slot] = Number.NaN;
    if (cell >= this.count) return;
    const { codes } = this;
    const end = this.bounds[2 * cell + 1];
    let at = this.bounds[2 * cell];
    const isNegative = at < end && codes[at] === MINUS;
    if (isNegative) at++;
    const first = at;
    const mark = decimal === "point" ? POINT : COMMA;
    let markAt = -1;
    let digits = 0;
    for (; at < end; at++) {
      const code = codes[at];
      if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
      else if (code === mark && markAt < 0) markAt = at;
      else break;
    }
    if (at - first <= Number(markAt >= 0) || digits > Number.MAX_SAFE_INTEGER) return;
    const power = (at < end ? exponent(codes, at, end) : 0) - (markAt < 0 ? 0 : at - markAt - 1);
    if (!(Math.abs(power) < POWERS_OF_TEN.length)) return;
    const size = power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
    target[slot] = isNegative ? -size : size;
  }
}

/** The number in `e-05`, and `NaN` for any other text. */
function exponent(codes: Uint8Array, start: number, end: number): number {
  if ((codes[start] | LOWER_CASE_BIT) !== SMALL_E) return Number.NaN;
  const sign = codes[start + 1];
  const first = start + (sign === PLUS || sign === MINUS ? 2 : 1);
  let power = first < end ? 0 : Number.NaN;
  for (let at = first; at < end; at++) {
    const digit = codes[at] - ZERO;
    power = digit >= 0 && digit <= 9 ? 10 * power + digit : Number.NaN;
  }
  return sign === MINUS ? -power : power;
}
