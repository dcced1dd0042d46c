import type { Tables } from "./tables.js";

/** A column holds up to this many triangles for each row. */
const SLOTS_PER_ROW = 4;
const LEAST_VIOLATION = 0.01;
/** A triangle moves two entries of y, and it stops a little short. */
const DAMPING = 2.5;
const WORK_PER_PAIR = 2;
const WORK_PER_TRIANGLE = 5;

/**
 * Inequalities on a column and two rows i and k, where y says whether a row is in the column's
 * block and x whether the two share one: y(i) ± (y(k) − x) ≤ 1. Each has a multiplier, which moves
 * weight from the column's pairs to the pair of rows and to a constant.
 */
export class Triangles {
  /** The sum of the multipliers of this round's columns, and what they gave each pair of rows. */
  constant: number = 0;
  readonly #pairWeights: Float64Array;
  readonly #x: Float64Array;
  readonly #width: number;
  readonly #rows: number;
  readonly #count: Int32Array;
  readonly #first: Int16Array;
  readonly #second: Int16Array;
  readonly #sign: Int8Array;
  readonly #multiplier: Float64Array;
  /** For the column being separated: a table of pairs for the sign +, then one for −. */
  readonly #isHeld: Uint8Array;

  constructor({ rows, columns, width, x }: Tables) {
    const slots = SLOTS_PER_ROW * rows * columns;
    this.#pairWeights = new Float64Array(width * width);
    this.#x = x;
    this.#width = width;
    this.#rows = rows;
    this.#count = new Int32Array(columns);
    this.#first = new Int16Array(slots);
    this.#second = new Int16Array(slots);
    this.#sign = new Int8Array(slots);
    this.#multiplier = new Float64Array(slots);
    this.#isHeld = new Uint8Array(2 * width * width);
  }

  beginRound(): void {
    this.constant = 0;
    this.#pairWeights.fill(0);
  }

  /** Adds the pairs' new weights to a symmetric matrix that is held below its diagonal. */
  addTo(gram: Float64Array): void {
    const width = this.#width;
    const pairWeights = this.#pairWeights;
    for (let row = 0; row < width; row++) {
      for (let other = 0; other < row; other++) {
        const both = pairWeights[row * width + other] + pairWeights[other * width + row];
        gram[row * width + other] += both / 2;
      }
    }
  }

  /** Swaps a column's idle triangles for each row's most violated ones. Returns the work. */
  separate(column: number, y: Float64Array): number {
    const width = this.#width;
    const rows = this.#rows;
    const x = this.#x;
    const isHeld = this.#isHeld;
    const from = column * SLOTS_PER_ROW * rows;
    let end = from;
    for (let at = from, last = from + this.#count[column]; at < last; at++) {
      if (this.#multiplier[at] > 0)
        this.#hold(end++, this.#first[at], this.#second[at], this.#sign[at], this.#multiplier[at]);
    }
    let scanned = 0;
    for (let i = 0; i < rows && end + 2 <= from + SLOTS_PER_ROW * rows; i++) {
      if (y[i] < LEAST_VIOLATION) continue;
      let highest = 1 + LEAST_VIOLATION - y[i];
      let lowest = -highest;
      let above = i;
      let below = i;
      for (let k = 0, at = i * width; k < rows; k++, at++) {
        const difference = y[k] - x[at];
        if (difference > highest && k !== i && !isHeld[at]) {
          highest = difference;
          above = k;
        } else if (difference < lowest && k !== i && !isHeld[width * width + at]) {
          lowest = difference;
          below = k;
        }
      }
      if (above !== i) this.#hold(end++, i, above, 1, 0);
      if (below !== i) this.#hold(end++, i, below, -1, 0);
      scanned += rows;
    }
    for (let at = from; at < end; at++) this.#mark(at, 0);
    this.#count[column] = end - from;
    return WORK_PER_PAIR * scanned + 2 * WORK_PER_TRIANGLE * (end - from);
  }

  /**
   * One sweep of Hildreth's method, in which a multiplier of `pace` moves y by 1. A triangle of sign −
   * moves it less the more its rows are together, and takes up to `boost` times the step for that.
   * Takes the multipliers off the column's `weights`, and returns the work.
   */
  adjust(
    column: number,
    y: Float64Array,
    pace: number,
    boost: number,
    weights: Float64Array,
  ): number {
    const pairWeights = this.#pairWeights;
    const width = this.#width;
    const x = this.#x;
    const first = this.#first;
    const second = this.#second;
    const signs = this.#sign;
    const multipliers = this.#multiplier;
    const rate = pace / DAMPING;
    const perPace = 1 / pace;
    const leastResponse = 1 / boost;
    const from = column * SLOTS_PER_ROW * this.#rows;
    let total = 0;
    for (let at = from, end = from + this.#count[column]; at < end; at++) {
      const i = first[at];
      const k = second[at];
      const sign = signs[at];
      const together = x[i * width + k];
      const response = sign > 0 ? 1 : Math.max(leastResponse, Math.min(1, 1 - together));
      const wanted = multipliers[at] + (rate / response) * (y[i] + sign * (y[k] - together) - 1);
      const multiplier = (wanted + Math.abs(wanted)) * 0.5;
      const change = (multiplier - multipliers[at]) * perPace * response;
      multipliers[at] = multiplier;
      y[i] -= change;
      y[k] -= sign * change;
      weights[i] -= multiplier;
      weights[k] -= sign * multiplier;
      pairWeights[i * width + k] += sign * multiplier;
      total += multiplier;
    }
    this.constant += total;
    return WORK_PER_TRIANGLE * this.#count[column];
  }

  #hold(at: number, i: number, k: number, sign: number, multiplier: number): void {
    this.#first[at] = i;
    this.#second[at] = k;
    this.#sign[at] = sign;
    this.#multiplier[at] = multiplier;
    this.#mark(at, 1);
  }

  #mark(at: number, value: number): void {
    const width = this.#width;
    const i = this.#first[at];
    const k = this.#second[at];
    if (this.#sign[at] < 0) {
      this.#isHeld[(width + i) * width + k] = value;
    } else {
      this.#isHeld[i * width + k] = value;
      this.#isHeld[k * width + i] = value;
    }
  }
}
