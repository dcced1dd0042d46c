import { Triangles } from "./triangles.js";

/** A column's triangles are renewed once in this many rounds. */
const ROUNDS_TO_RENEW = 8;
/** The triangles' step, over the size of the largest block and at most over that of the side. */
const STEP_BY_BLOCK = 1.6;
const STEP_BY_SIDE = 3;
const WORK_PER_CELL = 6;

/** Shifts the weights that a certificate must cover, by the multipliers of triangles. */
export class Tightening {
  readonly #triangles: Triangles;
  readonly #x: Float64Array;
  readonly #rows: number;
  readonly #width: number;
  readonly #original: Float64Array;
  readonly #y: Float64Array;
  /** The weights of the column that was last shifted. */
  readonly weights: Float64Array;
  #round: number = 0;
  #step: number = 0;

  /** `weights` has `width` entries a column, and so has `x` a row. */
  constructor(rows: number, width: number, weights: Float64Array, x: Float64Array) {
    this.#triangles = new Triangles(rows, weights.length / width, width, x);
    this.#x = x;
    this.#rows = rows;
    this.#width = width;
    this.#original = weights.slice();
    this.#y = new Float64Array(width);
    this.weights = new Float64Array(width);
  }

  get constant(): number {
    return this.#triangles.constant;
  }

  beginRound(): void {
    const width = this.#width;
    let largestBlock = 1;
    for (let row = 0; row < this.#rows; row++) {
      let block = 0;
      for (let at = row * width; at < (row + 1) * width; at++) block += this.#x[at];
      largestBlock = Math.max(largestBlock, block);
    }
    this.#step = Math.min(STEP_BY_BLOCK / largestBlock, STEP_BY_SIDE / this.#rows);
    this.#round++;
    this.#triangles.constant = 0;
    this.#triangles.pairWeights.fill(0);
  }

  /** Sets `weights`, from the column's number t and its pull, which is t times y. Returns the work. */
  shift(column: number, root: number, pulls: Float64Array, from: number): number {
    const { weights } = this;
    const width = this.#width;
    const original = this.#original;
    const y = this.#y;
    const perRoot = 1 / root;
    for (let row = 0; row < width; row++) {
      y[row] = pulls[from + row] * perRoot;
      weights[row] = original[column * width + row];
    }
    const due = (column + this.#round) % ROUNDS_TO_RENEW === 0;
    const work = WORK_PER_CELL * width + (due ? this.#triangles.separate(column, y) : 0);
    return work + this.#triangles.adjust(column, y, this.#step * root * root, weights);
  }

  /** Adds the pairs' new weights to a symmetric matrix that is held below its diagonal. */
  addTo(gram: Float64Array): void {
    const width = this.#width;
    const { pairWeights } = this.#triangles;
    for (let row = 0; row < width; row++) {
      for (let other = 0; other < row; other++) {
        const both = pairWeights[row * width + other] + pairWeights[other * width + row];
        gram[row * width + other] += both / 2;
      }
    }
  }
}
