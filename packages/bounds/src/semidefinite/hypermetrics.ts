import { createRandom, type Random } from "@bicluster/core";
import { roundUp } from "@bicluster/core/kernels";
import { HypermetricSearch } from "./hypermetric-search.js";
import { type ProductKernel, positionOf, productKernel, STRIP } from "./product-kernel.js";
import type { Tables } from "./tables.js";

/** A column holds up to this many inequalities. It is a multiple of `STRIP`. */
const SLOTS = 12;
/** After each search in vain, a column waits a visit longer for the next, up to this many. */
const LONGEST_WAIT = 6;
const LEAST_VIOLATION = 0.05;
const HIGHEST_FIRST_LEVEL = 4;
const HIGHEST_LEVEL = 6;
/** Keeps a step finite along coefficients that x maps to nothing. */
const LEAST_CURVATURE = 0.05;
/** About so many inequalities pull x the same way at once. */
const CROWD = 4;
const WORK_PER_MOVE_AND_ROW = 4;
const WORK_PER_COEFFICIENT = 6;
const PRODUCTS_PER_WORK = 8;

/** A column as the descent has left it. */
interface ColumnState {
  readonly column: number;
  /** Its number t and line g. */
  readonly root: number;
  readonly line: Float64Array;
  /** How far each row is in its block. */
  readonly y: Float64Array;
}

/**
 * Inequalities on a column and any number of rows, with whole coefficients c and a whole level m:
 *
 *     c·y ≤ (cᵀxc + Σc) / 2m + (m − 1) / 2.
 *
 * They hold as s² + s ≥ 0 for every whole s: take c(B) − m for the column's block B, and c(B) for
 * the others. Each has a multiplier, which moves weight from the column's pairs to the pairs of rows
 * and to a constant.
 */
export class Hypermetrics {
  /** What the multipliers of this round's columns add to the certificate's constant. */
  constant: number = 0;
  readonly #width: number;
  readonly #x: Float64Array;
  readonly #search: HypermetricSearch;
  readonly #random: Random = createRandom();
  readonly #count: Uint8Array;
  readonly #wait: Uint8Array;
  readonly #failures: Uint8Array;
  readonly #level: Uint8Array;
  readonly #multiplier: Float64Array;
  readonly #stored: Int8Array;
  readonly #kernel: ProductKernel;
  /** For the column being visited: each inequality's c, and its xc until `#adjust` has used that. */
  readonly #coefficients: Float64Array[];
  readonly #images: Float64Array[];
  /** These two and the lines above are in the kernel's memory. */
  readonly #xCopy: Float64Array;
  readonly #pairWeights: Float64Array;
  #gain: number = 0;

  constructor(tables: Tables) {
    const { columns, width, x } = tables;
    this.#width = width;
    this.#x = x;
    this.#search = new HypermetricSearch(tables);
    this.#count = new Uint8Array(columns);
    this.#wait = new Uint8Array(columns);
    this.#failures = new Uint8Array(columns);
    this.#level = new Uint8Array(columns * SLOTS);
    this.#multiplier = new Float64Array(columns * SLOTS);
    this.#stored = new Int8Array(columns * SLOTS * width);
    const pairs = width * width;
    this.#kernel = productKernel([pairs, pairs, ...new Array<number>(2 * SLOTS).fill(width)]);
    const [xCopy, pairWeights, ...lines] = this.#kernel.arrays;
    this.#xCopy = xCopy;
    this.#pairWeights = pairWeights;
    this.#coefficients = lines.slice(0, SLOTS);
    this.#images = lines.slice(SLOTS);
  }

  /** `gain` is how far x follows a change in the weight of a pair of rows. */
  beginRound(gain: number): void {
    this.#gain = gain;
    this.constant = 0;
    this.#pairWeights.fill(0);
    this.#xCopy.set(this.#x);
  }

  /** Adds the pairs' new weights to a symmetric matrix that is held on and below its diagonal. */
  addTo(gram: Float64Array): void {
    const pairWeights = this.#pairWeights;
    for (let at = 0; at < gram.length; at++) gram[at] += pairWeights[at];
  }

  release(): void {
    this.#kernel.release();
  }

  /** Renews a column's inequalities, and takes their multipliers off its `weights`. Returns the work. */
  visit(state: ColumnState, weights: Float64Array): number {
    const { column } = state;
    const width = this.#width;
    const held = this.#load(column);
    const searches = held < SLOTS && this.#wait[column] === 0;
    if (this.#wait[column] > 0) this.#wait[column]--;
    let work = 0;
    if (searches) work += this.#separate(state);
    else this.#findImages(held);
    const count = this.#count[column];
    for (let slot = 0; slot < count; slot++) this.#adjust(state, slot, weights);
    this.#addPairWeights(column);
    const lines = roundUp(held + (searches ? 1 : 0), STRIP);
    return work + lines * width * (WORK_PER_COEFFICIENT + width / PRODUCTS_PER_WORK);
  }

  /** Drops the column's idle inequalities, and puts the others before the kernel. */
  #load(column: number): number {
    const width = this.#width;
    const stored = this.#stored;
    const first = column * SLOTS;
    let kept = first;
    for (let at = first, end = first + this.#count[column]; at < end; at++) {
      if (!(this.#multiplier[at] > 0)) continue;
      if (kept < at) stored.copyWithin(kept * width, at * width, (at + 1) * width);
      this.#level[kept] = this.#level[at];
      this.#multiplier[kept] = this.#multiplier[at];
      const coefficients = this.#coefficients[kept - first];
      for (let row = 0; row < width; row++) coefficients[row] = stored[kept * width + row];
      kept++;
    }
    this.#count[column] = kept - first;
    return kept - first;
  }

  /** Tries for one more inequality, and finds the images of all. Returns the work of the search. */
  #separate({ column, root, line, y }: ColumnState): number {
    const slot = this.#count[column];
    const level = this.#nextLevel(column);
    this.#level[column * SLOTS + slot] = level;
    this.#search.round(line, level / root, this.#coefficients[slot], this.#random);
    this.#findImages(slot + 1);
    const moves = this.#search.improve(this.#coefficients[slot], this.#images[slot], level, y);
    const failures = this.#admit(column, y) ? 0 : this.#failures[column] + 1;
    this.#failures[column] = Math.min(LONGEST_WAIT, failures);
    this.#wait[column] = this.#failures[column];
    return WORK_PER_MOVE_AND_ROW * moves * this.#width;
  }

  /** Near the level of the inequality that does the most for the column. */
  #nextLevel(column: number): number {
    const count = this.#count[column];
    if (count === 0) return 1 + Math.floor(this.#random.float() * HIGHEST_FIRST_LEVEL);
    let level = 0;
    let most = 0;
    for (let slot = 0, at = column * SLOTS; slot < count; slot++, at++) {
      const effect = this.#multiplier[at] * sumOfSquares(this.#coefficients[slot]);
      if (effect < most) continue;
      most = effect;
      level = this.#level[at];
    }
    return Math.max(1, Math.min(HIGHEST_LEVEL, level - 1 + Math.floor(this.#random.float() * 3)));
  }

  #findImages(count: number): void {
    if (count === 0) return;
    const width = this.#width;
    const coefficients = positionOf(this.#coefficients[0]);
    const images = positionOf(this.#images[0]);
    const lines = roundUp(count, STRIP);
    const x = positionOf(this.#xCopy);
    for (let slot = 0; slot < count; slot++) this.#images[slot].fill(0);
    for (let strip = 0; strip < width; strip += STRIP) {
      const target = images + strip;
      this.#kernel.addProduct(
        target,
        width,
        coefficients,
        width,
        1,
        x + strip,
        width,
        lines,
        width,
      );
    }
  }

  /** Keeps the inequality in the column's first free slot, if it is violated and new. */
  #admit(column: number, y: Float64Array): boolean {
    const slot = this.#count[column];
    const at = column * SLOTS + slot;
    const coefficients = this.#coefficients[slot];
    const level = this.#level[at];
    const { sum, squares, violation } = measure(coefficients, this.#images[slot], level, y);
    if (!(violation > LEAST_VIOLATION)) return false;
    // Two rows make a triangle. A sum that cancels most of the squares would void the rounding margin.
    if (squares <= 2 || 2 * sum < -squares) return false;
    for (let other = 0; other < slot; other++) {
      const held = this.#coefficients[other];
      if (this.#level[column * SLOTS + other] !== level) continue;
      if (held.every((value, row) => value === coefficients[row])) return false;
    }
    this.#stored.set(coefficients, at * this.#width);
    this.#multiplier[at] = 0;
    this.#count[column]++;
    return true;
  }

  /**
   * Moves a multiplier as far as would end the violation, once y and x have followed. The image
   * becomes the factor of c in what the pairs of rows gain.
   */
  #adjust({ column, root, y }: ColumnState, slot: number, weights: Float64Array): void {
    const at = column * SLOTS + slot;
    const coefficients = this.#coefficients[slot];
    const image = this.#images[slot];
    const level = this.#level[at];
    const { squares, onX, constant, violation } = measure(coefficients, image, level, y);
    const yPerWeight = 0.5 / (root * root);
    const response =
      yPerWeight * (onX + LEAST_CURVATURE * squares) +
      CROWD * this.#gain * (squares / (2 * level)) ** 2;
    const multiplier = Math.max(0, this.#multiplier[at] + violation / response);
    const change = (multiplier - this.#multiplier[at]) * yPerWeight;
    this.#multiplier[at] = multiplier;
    this.constant += multiplier * constant;
    const pairShare = multiplier / (2 * level);
    for (let row = 0; row < y.length; row++) {
      y[row] -= change * image[row];
      weights[row] -= multiplier * coefficients[row];
      image[row] = pairShare * coefficients[row];
    }
  }

  #addPairWeights(column: number): void {
    const count = this.#count[column];
    const width = this.#width;
    const coefficients = positionOf(this.#coefficients[0]);
    const scaled = positionOf(this.#images[0]);
    const gram = positionOf(this.#pairWeights);
    for (let strip = 0; strip < width && count > 0; strip += STRIP) {
      const target = gram + strip * width + strip;
      this.#kernel.addProduct(
        target,
        width,
        scaled + strip,
        1,
        width,
        coefficients + strip,
        width,
        width - strip,
        count,
      );
    }
  }
}

function sumOfSquares(values: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at] * values[at];
  return sum;
}

/** An inequality at the present x and y. */
interface Measure {
  /** Σc, Σc² and cᵀxc. */
  readonly sum: number;
  readonly squares: number;
  readonly onX: number;
  /** The part of its right side that is free of x. */
  readonly constant: number;
  readonly violation: number;
}

function measure(
  coefficients: Float64Array,
  image: Float64Array,
  level: number,
  y: Float64Array,
): Measure {
  let sum = 0;
  let squares = 0;
  let onY = 0;
  let onX = 0;
  for (let row = 0; row < y.length; row++) {
    const value = coefficients[row];
    sum += value;
    squares += value * value;
    onY += value * y[row];
    onX += value * image[row];
  }
  // Where x is not yet semidefinite, all columns would rush at the same flaw.
  onX = Math.max(onX, onY * onY);
  const constant = sum / (2 * level) + (level - 1) / 2;
  return { sum, squares, onX, constant, violation: onY - onX / (2 * level) - constant };
}
