import type { Random } from "@bicluster/core";
import type { Tables } from "./tables.js";

/** With the moves on top, a coefficient fits a byte. */
const LARGEST_COEFFICIENT = 8;
const MOST_MOVES = 24;
const LEAST_GAIN = 1e-3;

/**
 * Looks for whole coefficients c that make cᵀxc + Σc − 2 level × c·y small, which is where a
 * hypermetric inequality is most violated.
 */
export class HypermetricSearch {
  readonly #rows: number;
  readonly #width: number;
  readonly #x: Float64Array;
  /** xc − level × y. */
  readonly #slope: Float64Array;

  constructor({ rows, width, x }: Tables) {
    this.#rows = rows;
    this.#width = width;
    this.#x = x;
    this.#slope = new Float64Array(rows);
  }

  /**
   * Rounds `scale` times a line. Each error is carried to the next row, which is mostly of the same
   * block, so that the blocks keep their sums.
   */
  round(line: Float64Array, scale: number, coefficients: Float64Array, random: Random): void {
    const rows = this.#rows;
    let carried = 0;
    for (let left = rows, row = Math.floor(random.float() * rows); left > 0; left--) {
      carried += scale * line[row];
      const whole = Math.floor(carried + 0.5);
      coefficients[row] = Math.max(-LARGEST_COEFFICIENT, Math.min(LARGEST_COEFFICIENT, whole));
      carried -= coefficients[row];
      if (++row === rows) row = 0;
    }
  }

  /**
   * Raises a coefficient, lowers one, or both, while that helps. `image` is xc, before and after.
   * Returns the number of moves that it looked for.
   */
  improve(coefficients: Float64Array, image: Float64Array, level: number, y: Float64Array): number {
    const rows = this.#rows;
    const width = this.#width;
    const x = this.#x;
    const slope = this.#slope;
    for (let row = 0; row < rows; row++) slope[row] = image[row] - level * y[row];
    let moves = 0;
    while (moves++ < MOST_MOVES) {
      let low = 0;
      let high = 0;
      let lowest = Infinity;
      let highest = -Infinity;
      for (let row = 0; row < rows; row++) {
        if (slope[row] < lowest) {
          lowest = slope[row];
          low = row;
        }
        if (slope[row] > highest) {
          highest = slope[row];
          high = row;
        }
      }
      let raised = lowest + 1 < -highest ? low : -1;
      let lowered = raised < 0 ? high : -1;
      let change = Math.min(lowest + 1, -highest);
      for (let row = 0; row < rows; row++) {
        const withLow = lowest - slope[row] + 1 - x[low * width + row];
        if (withLow < change) {
          change = withLow;
          raised = low;
          lowered = row;
        }
        const withHigh = slope[row] - highest + 1 - x[high * width + row];
        if (withHigh < change) {
          change = withHigh;
          raised = row;
          lowered = high;
        }
      }
      if (!(change < -LEAST_GAIN)) break;
      if (raised >= 0) this.#move(coefficients, raised, 1);
      if (lowered >= 0) this.#move(coefficients, lowered, -1);
    }
    for (let row = 0; row < rows; row++) image[row] = slope[row] + level * y[row];
    return moves;
  }

  #move(coefficients: Float64Array, moved: number, by: number): void {
    const x = this.#x;
    const slope = this.#slope;
    coefficients[moved] += by;
    for (let row = 0, at = moved * this.#width; row < slope.length; row++, at++)
      slope[row] += by * x[at];
  }
}
