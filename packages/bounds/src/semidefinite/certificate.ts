import { type Instance, type Meter, weightsOf } from "@bicluster/core";
import { roundUp } from "@bicluster/core/kernels";
import { type ProductKernel, positionOf, productKernel, STRIP } from "./product-kernel.js";
import { Tightening } from "./tightening.js";

/** Lines are moved and added up this many at a time, while they are in the cache. */
const CHUNK = 64;
/** Every diagonal entry of the slope is 1, so a step of 1 would go all the way to a minimum. */
export const STEP = 0.1;
const ROOT_STEP = 0.06;
/** Inequalities take over most of what some columns earn, so their t has far to go. */
const TIGHTENED_ROOT_STEP = 0.12;
const FIRST_SPARE_SHARE = 1.5;

/** The work of `descend` for each line. There is one for every row and every column. */
export function workPerLine(rows: number): number {
  return rows * (8 + rows / 8);
}

/**
 * Proves an upper bound on the profit, with a number t and a line g over the rows for each column.
 * If 2tg is at least the column's weights, the column earns at most t² + g(S)² in any block S. The
 * profit is so at most Σ t², plus the positive entries of Σ g gᵀ. Spare lines, which belong to no
 * column, can only add to each Σ g(S)², but they cancel positive entries.
 */
export class Certificate {
  /** The rows, padded. */
  readonly width: number;
  /** Σ g gᵀ, on and below the diagonal. */
  readonly gram: Float64Array;
  readonly #kernel: ProductKernel;
  readonly #rows: number;
  readonly #columns: number;
  readonly #lineCount: number;
  readonly #lines: Float64Array;
  /** Those of the spare lines are −∞. */
  readonly #weights: Float64Array;
  readonly #roots: Float64Array;
  /** Strip by strip, so that a product reads it in order. */
  readonly #slope: Float64Array;
  /** The slope again, row by row. */
  readonly #plainSlope: Float64Array;
  /** For each line g of a chunk: slope g, gᵀ slope g, and 1 / 2t. */
  readonly #pulls: Float64Array;
  readonly #curvatures: Float64Array;
  readonly #floorsPerWeight: Float64Array;
  #tightening: Tightening | undefined;

  constructor(instance: Instance) {
    const { rows, columns } = instance;
    const width = roundUp(rows, STRIP);
    this.width = width;
    this.#rows = rows;
    this.#columns = columns;
    this.#lineCount = roundUp(columns + rows, STRIP);
    const cells = this.#lineCount * width;
    const pairs = width * width;
    this.#kernel = productKernel([cells, cells, pairs, pairs, CHUNK * width, CHUNK, CHUNK]);
    [
      this.#lines,
      this.#weights,
      this.gram,
      this.#slope,
      this.#pulls,
      this.#curvatures,
      this.#floorsPerWeight,
    ] = this.#kernel.arrays;
    this.#weights.fill(-Infinity, columns * width);
    this.#plainSlope = new Float64Array(pairs);
    this.#roots = new Float64Array(columns);
    for (let column = 0; column < columns; column++) {
      weightsOf(instance, rows + column, this.#weights.subarray(column * width));
      this.#startLine(column);
    }
    const spare = Math.sqrt((FIRST_SPARE_SHARE * this.constant) / rows);
    for (let row = 0; row < rows; row++) this.#lines[(columns + row) * width + row] = spare;
  }

  /** The function to descend is Σ t² + Σ gᵀ slope g, for a symmetric slope. */
  setSlope(row: number, other: number, value: number): void {
    const { width } = this;
    this.#slope[(other & -STRIP) * width + row * STRIP + (other % STRIP)] = value;
    this.#slope[(row & -STRIP) * width + other * STRIP + (row % STRIP)] = value;
    this.#plainSlope[row * width + other] = value;
    this.#plainSlope[other * width + row] = value;
  }

  get isTightened(): boolean {
    return this.#tightening !== undefined;
  }

  /** From now on, inequalities shift the weights, and add to `gram` and `constant`. */
  tighten(): void {
    const { width } = this;
    const columns = this.#columns;
    const tables = { rows: this.#rows, columns, width, x: this.#plainSlope };
    const weights = this.#weights.subarray(0, columns * width);
    this.#tightening ??= new Tightening(tables, weights, this.constant / columns);
  }

  /** Σ t². */
  get constant(): number {
    return this.#roots.reduce((sum, root) => sum + root * root, this.#tightening?.constant ?? 0);
  }

  /**
   * Takes a step. `gain` is how far the slope follows a change in `gram`. Returns false if stopped
   * midway, when `gram` is incomplete.
   */
  descend(gain: number, meter: Meter): boolean {
    const { width, gram } = this;
    const tightening = this.#tightening;
    gram.fill(0);
    tightening?.beginRound(gain);
    for (let first = 0; first < this.#lineCount; first += CHUNK) {
      const count = Math.min(CHUNK, this.#lineCount - first);
      this.#moveLines(first, count);
      for (let line = first; line < Math.min(first + count, this.#columns); line++) {
        if (tightening?.isDue(line)) meter.spend(this.#reweigh(tightening, line, line - first));
        this.#moveRoot(line, this.#curvatures[line - first]);
      }
      for (let strip = 0; strip < width; strip += STRIP) {
        const from = positionOf(this.#lines) + first * width + strip;
        const target = positionOf(gram) + strip * width + strip;
        this.#kernel.addProduct(target, width, from, 1, width, from, width, width - strip, count);
      }
      if (meter.spend(count * workPerLine(width))) return false;
    }
    tightening?.endRound(gram);
    return true;
  }

  release(): void {
    this.#tightening?.release();
    this.#kernel.release();
  }

  /** Raises the negative weights until the line sums to about zero. */
  #startLine(column: number): void {
    const { width } = this;
    const weights = this.#weights.subarray(column * width, (column + 1) * width);
    const line = this.#lines.subarray(column * width, (column + 1) * width);
    let positive = 0;
    let negatives = 0;
    for (const weight of weights) {
      if (weight > 0) positive += weight;
      else negatives++;
    }
    if (positive === 0) return;
    let squares = 0;
    for (let row = 0; row < width; row++) {
      line[row] = Math.max(weights[row], -positive / Math.max(1, negatives));
      squares += line[row] * line[row];
    }
    const root = Math.sqrt(Math.sqrt(squares) / 2);
    this.#roots[column] = root;
    for (let row = 0; row < width; row++) line[row] /= 2 * root;
  }

  /** Strip by strip, so that each strip's pull reflects the moves before it. */
  #moveLines(first: number, count: number): void {
    const { width } = this;
    const { addProduct, stepStrip } = this.#kernel;
    for (let k = 0; k < count; k++) {
      // Without a number t, a line is spare, or is zero and stays so.
      const root = first + k < this.#columns ? this.#roots[first + k] : 0;
      this.#floorsPerWeight[k] = root === 0 ? 1 : 0.5 / root;
    }
    const lines = positionOf(this.#lines) + first * width;
    const weights = positionOf(this.#weights) + first * width;
    const pulls = positionOf(this.#pulls.fill(0));
    const floors = positionOf(this.#floorsPerWeight);
    const curvatures = positionOf(this.#curvatures.fill(0));
    for (let strip = 0; strip < width; strip += STRIP) {
      const slope = positionOf(this.#slope) + strip * width;
      addProduct(pulls + strip, width, lines, width, 1, slope, STRIP, count, width);
      stepStrip(
        lines + strip,
        pulls + strip,
        weights + strip,
        width,
        floors,
        curvatures,
        count,
        STEP,
      );
    }
  }

  /** The line follows the column's new weights, so that 2tg stays as far above them as it was. */
  #reweigh(tightening: Tightening, column: number, place: number): number {
    const { width } = this;
    const root = this.#roots[column];
    if (root === 0) return 0;
    const line = this.#lines.subarray(column * width, (column + 1) * width);
    const work = tightening.visit(column, root, line, this.#pulls.subarray(place * width));
    const shifted = tightening.weights;
    const lines = this.#lines;
    const weights = this.#weights;
    const perWeight = 0.5 / root;
    for (let row = 0, at = column * width; row < width; row++, at++) {
      const above = lines[at] - weights[at] * perWeight;
      lines[at] = shifted[row] * perWeight + (above + Math.abs(above)) * 0.5;
      weights[at] = shifted[row];
    }
    return work;
  }

  /** The best t² equals gᵀ slope g. The line is scaled back, so that 2tg stays as it is. */
  #moveRoot(column: number, curvature: number): void {
    const root = this.#roots[column];
    if (root === 0) return;
    const excess = Math.max(-1, Math.min(2, curvature / (root * root) - 1));
    const step = this.#tightening ? TIGHTENED_ROOT_STEP : ROOT_STEP;
    const factor = Math.sqrt(1 + step * excess);
    this.#roots[column] = root * factor;
    const lines = this.#lines;
    const shrink = 1 / factor;
    for (let at = column * this.width, end = at + this.width; at < end; at++) lines[at] *= shrink;
  }
}
