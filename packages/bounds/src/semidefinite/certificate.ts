import { type Instance, type Meter, weightsOf } from "@bicluster/core";
import { roundUp } from "@bicluster/core/kernels";
import { type ProductKernel, productKernel, STRIP } from "./product-kernel.js";
import { type Motion, Tightening } from "./tightening.js";

/** Lines are moved and added up this many at a time, while they are in the cache. */
const CHUNK = 64;
/** Every diagonal entry of the slope is 1, so a step of 1 would go all the way to a minimum. */
export const STEP = 0.1;
const ROOT_STEP = 0.15;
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
  readonly #weights: Float64Array;
  readonly #roots: Float64Array;
  /** Strip by strip, so that a product reads it in order. */
  readonly #slope: Float64Array;
  readonly #pull: Float64Array;
  readonly #curvature: Float64Array = new Float64Array(CHUNK);
  readonly #floorPerWeight: Float64Array = new Float64Array(CHUNK);
  /** The slope again, row by row, and its product with each line of a chunk. */
  readonly #plainSlope: Float64Array;
  readonly #pulls: Float64Array;
  #tightening: Tightening | undefined;

  constructor(instance: Instance) {
    const { rows, columns } = instance;
    const width = roundUp(rows, STRIP);
    this.width = width;
    this.#rows = rows;
    this.#columns = columns;
    this.#lineCount = roundUp(columns + rows, STRIP);
    const gramAt = this.#lineCount * width;
    const slopeAt = gramAt + width * width;
    const pullAt = slopeAt + width * width;
    this.#kernel = productKernel(pullAt + CHUNK * STRIP);
    const { memory } = this.#kernel;
    this.#lines = memory.subarray(0, gramAt);
    this.gram = memory.subarray(gramAt, slopeAt);
    this.#slope = memory.subarray(slopeAt, pullAt);
    this.#pull = memory.subarray(pullAt);
    this.#weights = new Float64Array(columns * width);
    this.#plainSlope = new Float64Array(width * width);
    this.#pulls = new Float64Array(CHUNK * width);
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
    const tables = {
      rows: this.#rows,
      columns,
      width,
      weights: this.#weights,
      x: this.#plainSlope,
    };
    this.#tightening ??= new Tightening(tables, this.constant / columns);
  }

  /** Σ t². */
  get constant(): number {
    return this.#roots.reduce((sum, root) => sum + root * root, this.#tightening?.constant ?? 0);
  }

  /** Takes a step. Returns false if stopped midway, when `gram` is incomplete. */
  descend(motion: Motion, meter: Meter): boolean {
    const { width, gram } = this;
    const tightening = this.#tightening;
    gram.fill(0);
    tightening?.beginRound(motion);
    for (let first = 0; first < this.#lineCount; first += CHUNK) {
      const count = Math.min(CHUNK, this.#lineCount - first);
      this.#curvature.fill(0);
      for (let k = 0; k < count; k++)
        this.#floorPerWeight[k] =
          first + k < this.#columns ? 0.5 / this.#roots[first + k] : Infinity;
      for (let strip = 0; strip < width; strip += STRIP) this.#moveStrip(first, count, strip);
      for (let line = first; line < Math.min(first + count, this.#columns); line++) {
        if (tightening?.isDue(line)) meter.spend(this.#reweigh(tightening, line, line - first));
        this.#moveRoot(line, this.#curvature[line - first]);
      }
      for (let strip = 0; strip < width; strip += STRIP) {
        const from = first * width + strip;
        const target = gram.byteOffset / 8 + strip * width + strip;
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

  #moveStrip(first: number, count: number, strip: number): void {
    const { width } = this;
    const lines = this.#lines;
    const weights = this.#weights;
    const pulls = this.#pulls;
    const pull = this.#pull.fill(0);
    const slope = this.#slope.byteOffset / 8 + strip * width;
    this.#kernel.addProduct(
      pull.byteOffset / 8,
      STRIP,
      first * width,
      width,
      1,
      slope,
      STRIP,
      count,
      width,
    );
    const curvatures = this.#curvature;
    const floorsPerWeight = this.#floorPerWeight;
    for (let k = 0; k < count; k++) {
      const at = (first + k) * width + strip;
      const floorPerWeight = floorsPerWeight[k];
      let curvature = 0;
      for (let c = 0; c < STRIP; c++) {
        const value = lines[at + c];
        const pulled = pull[k * STRIP + c];
        const moved = value - STEP * pulled;
        pulls[k * width + strip + c] = pulled;
        curvature += value * pulled;
        if (floorPerWeight < Infinity) {
          const floor = weights[at + c] * floorPerWeight;
          const above = moved - floor;
          lines[at + c] = floor + (above + Math.abs(above)) * 0.5;
        } else lines[at + c] = moved;
      }
      curvatures[k] += curvature;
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
    const factor = Math.sqrt(1 + ROOT_STEP * excess);
    this.#roots[column] = root * factor;
    const lines = this.#lines;
    const shrink = 1 / factor;
    for (let at = column * this.width, end = at + this.width; at < end; at++) lines[at] *= shrink;
  }
}
