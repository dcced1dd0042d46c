import { type Instance, narrowAndWide, type Side } from "../instance.js";
import { ALONE, allAlone, type Partition } from "../partition.js";
import { isPlain } from "../totals.js";
import { type RefitKernel, refitKernel } from "./refit-kernel.js";
import { chooseUnit, LANE_LIMIT } from "./refit-unit.js";
import { roundUp } from "./workspace.js";

/**
 * A partition of the narrow side, with every wide vertex in its best block or alone. It prices a
 * move of a narrow vertex together with all that the wide side would do in reply.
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
    const { unit, fits } = chooseUnit(instance, wide);
    const floating = !fits && arithmetic === "exact";
    const { size } = instance;
    // A vertex that stands for very many twins takes several lanes.
    let lanes = 0;
    for (let v = wide.first; v < wide.end; v++) lanes += Math.ceil(size[v] / LANE_LIMIT);
    this.narrow = narrow;
    this.unit = floating ? 1 : unit;
    this.lanes = roundUp(lanes, 16);
    this.workPerBlock = floating ? 6 + 4 * this.lanes : 3 + this.lanes / 10;
    this.#instance = instance;
    this.#wide = wide;
    this.#kernel = refitKernel(narrow.count, this.lanes, floating ? Float64Array : Int16Array);

    const { weight, size: laneSize } = this.#kernel;
    const { start, neighbour, weight: listed, absentCost } = instance;
    // Storing into 16 bits rounds toward zero.
    const toUnits = fits ? Math.round : (units: number): number => units;
    const plain = isPlain(instance);
    for (let vertex = 0; vertex < narrow.count; vertex++) {
      const v = narrow.first + vertex;
      const line = vertex * this.lanes;
      weight.fill(toUnits((-absentCost * size[v]) / this.unit), line, line + wide.count);
      if (plain) {
        place(
          weight,
          line - wide.first,
          neighbour.subarray(start[v], start[v + 1]),
          toUnits(1 / this.unit),
        );
        continue;
      }
      for (let at = start[v], end = start[v + 1]; at < end; at++) {
        const other = neighbour[at];
        weight[line + other - wide.first] = toUnits(listed[at] / (size[other] * this.unit));
      }
    }
    for (let lane = 0, extra = wide.count; lane < wide.count; lane++) {
      let left = size[wide.first + lane];
      for (; left > LANE_LIMIT; left -= LANE_LIMIT, extra++) {
        laneSize[extra] = LANE_LIMIT;
        for (let line = 0; line < weight.length; line += this.lanes)
          weight[line + extra] = weight[line + lane];
      }
      laneSize[lane] = left;
    }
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
}

function place(
  table: Int16Array | Float64Array,
  origin: number,
  lanes: Int32Array,
  value: number,
): void {
  for (let at = 0, end = lanes.length; at < end; at++) table[origin + lanes[at]] = value;
}
