import { Hypermetrics } from "./hypermetrics.js";
import type { Tables } from "./tables.js";
import { Triangles } from "./triangles.js";

/** A column is visited once in this many rounds. Its line needs them to follow its weights. */
const PHASES = 4;
/** Its triangles are renewed once in this many visits, and less often once they hardly change. */
const VISITS_TO_RENEW = 4;
const VISITS_TO_RENEW_LATE = 16;
const LATE_ROUND = 128;
/** Hypermetric inequalities found before this round, while x moves fast, would only clog slots. */
const FIRST_HYPERMETRIC_ROUND = 96;
/** The triangles' step, over the size of the largest block and at most over that of the side. */
const STEP_BY_BLOCK = 6.4;
const STEP_BY_SIDE = 12;
/** A step shrinks with what its column earns. Up to this factor makes up for that. */
const MOST_BOOST = 12;
const WORK_PER_CELL = 6;

/** Shifts the weights that a certificate must cover, by the multipliers of valid inequalities. */
export class Tightening {
  /** The weights of the column that was last visited. */
  readonly weights: Float64Array;
  readonly #tables: Tables;
  readonly #original: Float64Array;
  readonly #meanEarning: number;
  readonly #triangles: Triangles;
  #hypermetrics: Hypermetrics | undefined;
  /** What the columns of each phase gave the pairs of rows, and the constant. */
  readonly #grams: Float64Array[];
  readonly #constants: Float64Array = new Float64Array(PHASES);
  readonly #y: Float64Array;
  #round: number = 0;
  #step: number = 0;

  /** `weights` are by column, and `meanEarning` is the mean of the columns' t². */
  constructor(tables: Tables, weights: Float64Array, meanEarning: number) {
    const { width } = tables;
    this.weights = new Float64Array(width);
    this.#tables = tables;
    this.#original = weights.slice();
    this.#meanEarning = meanEarning;
    this.#triangles = new Triangles(tables);
    this.#grams = Array.from({ length: PHASES }, () => new Float64Array(width * width));
    this.#y = new Float64Array(width);
  }

  get constant(): number {
    return this.#constants.reduce((sum, part) => sum + part, 0);
  }

  /** `gain` is how far x follows a change in the weight of a pair of rows. */
  beginRound(gain: number): void {
    const { rows, width, x } = this.#tables;
    let largestBlock = 1;
    for (let row = 0; row < rows; row++) {
      let block = 0;
      for (let at = row * width; at < (row + 1) * width; at++) block += x[at];
      largestBlock = Math.max(largestBlock, block);
    }
    this.#step = Math.min(STEP_BY_BLOCK / largestBlock, STEP_BY_SIDE / rows);
    if (++this.#round === FIRST_HYPERMETRIC_ROUND)
      this.#hypermetrics = new Hypermetrics(this.#tables);
    this.#triangles.beginRound();
    this.#hypermetrics?.beginRound(gain);
  }

  isDue(column: number): boolean {
    return (column + this.#round) % PHASES === 0;
  }

  /**
   * Moves a column's multipliers and sets `weights`, from its number t, its line, and its pull,
   * which is t times y. Returns the work.
   */
  visit(column: number, root: number, line: Float64Array, pull: Float64Array): number {
    const { weights } = this;
    const { width } = this.#tables;
    const original = this.#original;
    const y = this.#y;
    const perRoot = 1 / root;
    for (let row = 0; row < width; row++) {
      y[row] = pull[row] * perRoot;
      weights[row] = original[column * width + row];
    }
    let work = WORK_PER_CELL * width;
    work += this.#hypermetrics?.visit({ column, root, line, y }, weights) ?? 0;
    const visits = this.#round < LATE_ROUND ? VISITS_TO_RENEW : VISITS_TO_RENEW_LATE;
    if ((column + this.#round) % (PHASES * visits) === 0)
      work += this.#triangles.separate(column, y);
    const earning = root * root;
    const boost = Math.min(MOST_BOOST, 1 + this.#meanEarning / earning);
    return work + this.#triangles.adjust(column, y, this.#step * earning, boost, weights);
  }

  /** Adds the pairs' new weights to a symmetric matrix that is held on and below its diagonal. */
  endRound(gram: Float64Array): void {
    const phase = this.#round % PHASES;
    const visited = this.#grams[phase].fill(0);
    this.#triangles.addTo(visited);
    this.#hypermetrics?.addTo(visited);
    this.#constants[phase] = this.#triangles.constant + (this.#hypermetrics?.constant ?? 0);
    for (const part of this.#grams) for (let at = 0; at < gram.length; at++) gram[at] += part[at];
  }

  release(): void {
    this.#hypermetrics?.release();
  }
}
