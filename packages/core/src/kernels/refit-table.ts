import { type Instance, narrowAndWide, type Side } from "../instance.js";
import { ALONE, allAlone, type Partition } from "../partition.js";
import { type RefitKernel, refitKernel } from "./refit-kernel.js";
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
    const scale = chooseScale(instance, wide);
    const floating = !scale.fits && arithmetic === "exact";
    const copies = floating ? scale.copies.fill(1) : scale.copies;
    // A vertex that stands for very many twins takes several lanes.
    const lanes = copies.reduce((sum, count) => sum + Math.ceil(count / LANE_LIMIT), 0);
    this.narrow = narrow;
    this.unit = floating ? 1 : scale.unit;
    this.lanes = roundUp(lanes, 16);
    const { perBlock, perLane } = floating ? FLOATING_WORK : SIMD_WORK;
    this.workPerBlock = perBlock + perLane * this.lanes;
    this.#instance = instance;
    this.#wide = wide;
    this.#kernel = refitKernel(narrow.count, this.lanes, floating ? Float64Array : Int16Array);
    this.#fillWeights(copies, scale.fits);
    this.#fillCopies(copies);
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
    const partition = allAlone(this.#instance);
    partition.set(labels, this.narrow.first);
    for (let lane = 0; lane < this.#wide.count; lane++) {
      let best = 0;
      let choice = ALONE;
      for (let block = 0; block < blocks; block++) {
        if (gain[block * this.lanes + lane] <= best) continue;
        best = gain[block * this.lanes + lane];
        choice = block;
      }
      partition[this.#wide.first + lane] = choice;
    }
    return partition;
  }

  release(): void {
    this.#kernel.release();
  }

  #fillWeights(copies: Float64Array, fits: boolean): void {
    const { size, absentCost } = this.#instance;
    const { first, count } = this.#wide;
    const table = this.#kernel.weight;
    // Storing into 16 bits rounds toward zero, so a whole number must not fall just short.
    const nudge = fits ? 1 + 1 / (4 * LANE_LIMIT) : 1;
    const laneUnit = copies.map((shares) => (shares * this.unit) / nudge);
    const background = table.slice(0, count);
    for (let vertex = 0, v = this.narrow.first; v < this.narrow.end; vertex++, v++) {
      // Vertices of one size have the same unlisted weights.
      for (let lane = 0; lane < count && (vertex === 0 || size[v] !== size[v - 1]); lane++) {
        background[lane] = (-absentCost * size[v] * size[first + lane]) / laneUnit[lane];
      }
      table.set(background, vertex * this.lanes);
      this.#fillListed(v, vertex * this.lanes, laneUnit);
    }
  }

  #fillListed(v: number, line: number, laneUnit: Float64Array): void {
    const { start: offset, neighbour, weight } = this.#instance;
    const { first } = this.#wide;
    const table = this.#kernel.weight;
    for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
      const lane = neighbour[at] - first;
      table[line + lane] = weight[at] / laneUnit[lane];
    }
  }

  #fillCopies(copies: Float64Array): void {
    const { weight, size } = this.#kernel;
    for (let lane = 0, extra = copies.length; lane < copies.length; lane++) {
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
