import { type Instance, narrowAndWide, type Side } from "../instance.js";
import { ALONE, allAlone, type Partition } from "../partition.js";
import { type Lanes, type RefitKernel, refitKernel } from "./refit-kernel.js";
import { chooseScale, LANE_LIMIT } from "./refit-scale.js";
import { roundUp } from "./workspace.js";

/** The work of evaluating one block, on 16-bit lanes and on doubles. */
const SIMD_WORK = { perBlock: 3, perLane: 0.1 };
const FLOATING_WORK = { perBlock: 6, perLane: 4 };

/**
 * A partition of the narrow side, with every wide vertex in its best block or alone. It prices a
 * move of a narrow vertex together with all that the wide side would do in reply.
 * @internal
 */
export class RefitTable {
  readonly narrow: Side;
  /** The weight that 1 stands for in `evaluate`. */
  readonly unit: number;
  readonly lanes: number;
  /** The work of evaluating one block. */
  readonly workPerBlock: number;
  readonly #instance: Instance;
  readonly #wide: Side;
  readonly #kernel: RefitKernel;

  /**
   * Weights that do not fit 16 bits are rounded toward zero (`rounded`), which never raises a
   * cost, or kept as they are on a slower path (`exact`).
   */
  constructor(instance: Instance, arithmetic: "exact" | "rounded") {
    const [narrow, wide] = narrowAndWide(instance);
    const scale = chooseScale(instance, narrow, wide);
    const floating = !scale.fits && arithmetic === "exact";
    const copies = floating ? scale.copies.fill(1) : scale.copies;
    // A vertex that stands for very many twins takes several lanes.
    let lanes = 0;
    for (let lane = 0; lane < wide.count; lane++) lanes += Math.ceil(copies[lane] / LANE_LIMIT);
    this.narrow = narrow;
    this.unit = floating ? 1 : scale.unit;
    this.lanes = roundUp(lanes, 16);
    const { perBlock, perLane } = floating ? FLOATING_WORK : SIMD_WORK;
    this.workPerBlock = perBlock + perLane * this.lanes;
    this.#instance = instance;
    this.#wide = wide;
    this.#kernel = refitKernel(narrow.count, this.lanes, floating ? Float64Array : Int16Array);
    this.#fillWeights(copies, scale.fits);
    this.#fillCopies(copies, lanes);
  }

  /** Narrow vertices count from 0 here. */
  add(vertex: number, block: number): void {
    this.#kernel.addLine(block, vertex, 1);
  }

  remove(vertex: number, block: number): void {
    this.#kernel.addLine(block, vertex, -1);
  }

  /** Empties the first `blocks` blocks. */
  clear(blocks: number): void {
    this.#kernel.gain.fill(0, 0, blocks * this.lanes);
  }

  /** For a vertex in no block: the profit of joining each of the first `blocks`, in units. */
  evaluate(vertex: number, blocks: number): Float64Array {
    this.#kernel.evaluate(vertex, blocks);
    return this.#kernel.changes;
  }

  /** The whole partition for the narrow side's `labels`, which the table must hold. */
  partition(labels: Int32Array, blocks: number): Partition {
    const { gain } = this.#kernel;
    const { lanes } = this;
    const { first, count } = this.#wide;
    const partition = allAlone(this.#instance);
    partition.set(labels, this.narrow.first);
    for (let lane = 0; lane < count; lane++) {
      partition[first + lane] = bestBlock(gain, lane, lanes, blocks);
    }
    return partition;
  }

  release(): void {
    this.#kernel.release();
  }

  #fillWeights(copies: Float64Array, fits: boolean): void {
    const { start: offset, neighbour, weight, size, absentCost } = this.#instance;
    const { first, count } = this.#wide;
    // Storing into 16 bits rounds toward zero, so a whole number must not fall just short.
    const nudge = fits ? 1 + 1 / (4 * LANE_LIMIT) : 1;
    const unit = this.unit / nudge;
    let background = this.#kernel.weight.subarray(0, 0);
    for (let vertex = 0, v = this.narrow.first; v < this.narrow.end; vertex++, v++) {
      const line = this.#kernel.weight.subarray(vertex * this.lanes, vertex * this.lanes + count);
      // Vertices of one size have the same unlisted weights.
      if (vertex === 0 || size[v] !== size[v - 1]) {
        const price = -absentCost * size[v];
        background = line.map((_, lane) => (price * size[first + lane]) / (copies[lane] * unit));
      }
      line.set(background);
      const neighbours = neighbour.subarray(offset[v], offset[v + 1]);
      fillListed(line, neighbours, weight.subarray(offset[v]), first, copies, unit);
    }
  }

  #fillCopies(copies: Float64Array, lanes: number): void {
    const { weight, size } = this.#kernel;
    size.set(copies);
    for (let lane = 0, extra = copies.length; extra < lanes; lane++) {
      let left = copies[lane];
      for (; left > LANE_LIMIT; left -= LANE_LIMIT, extra++) {
        size[extra] = LANE_LIMIT;
        for (let line = 0; line < weight.length; line += this.lanes)
          weight[line + extra] = weight[line + lane];
      }
      size[lane] = left;
    }
  }
}

/** Takes plain arrays, as a function that reads an object first is compiled twice in a cold run. */
function fillListed(
  line: Lanes,
  neighbours: Int32Array,
  weights: Float64Array,
  firstWide: number,
  copies: Float64Array,
  unit: number,
): void {
  for (let at = 0; at < neighbours.length; at++) {
    const lane = neighbours[at] - firstWide;
    line[lane] = weights[at] / (copies[lane] * unit);
  }
}

function bestBlock(gain: Lanes, lane: number, lanes: number, blocks: number): number {
  let best = 0;
  let choice = ALONE;
  for (let block = 0; block < blocks; block++) {
    const value = gain[block * lanes + lane];
    if (value <= best) continue;
    best = value;
    choice = block;
  }
  return choice;
}
