import { ALONE, type Instance, type Partition, sides } from "@bicluster/core";
import { roundUp } from "@bicluster/core/kernels";

/** Indices into `HeatBath.counters`. Moves are those of the last call to `sweep`. */
export const ROW_MOVES = 0;
export const COLUMN_MOVES = 1;
export const BEST_PROFIT = 2;
export const PROFIT = 3;
export const COUNTERS = 4;

export const GUMBEL_SCALE = 2048;
/** A block's draws start at one of 2¹² places in the noise table. */
const NOISE_STARTS = 4096;

/** A line of a table has a lane for each row, then one for each column, both padded to 16. */
export interface Lanes {
  readonly rowLanes: number;
  readonly columnLanes: number;
  readonly stride: number;
  /** How many blocks there is room for. */
  readonly capacity: number;
  /** The length of the noise table. */
  readonly draws: number;
}

/**
 * 16-bit tables for both sides of a dense instance, and the loops over them. Block 0 means alone
 * here, and its line of gains is scratch.
 */
export interface HeatBath {
  /** A line for each block: every vertex's weight into it. */
  readonly gain: Int16Array;
  readonly label: Int16Array;
  /** The labels at the highest profit, less one: numbered as in a partition. */
  readonly best: Int16Array;
  readonly counters: Int32Array;
  /** Adds every vertex's weights to the gains of its block. */
  settle(): void;
  /**
   * `count` times, every row and then every column draws its block anew. Given the other side, the
   * draws are independent. The temperature is `factor` × GUMBEL_SCALE / 2¹⁵.
   */
  sweep(count: number, blocks: number, factor: number, seed: number): void;
  release(): void;
}

/** A temperature in the tables' units, as `sweep` takes it. */
export function noiseFactor(temperature: number): number {
  return Math.min(32_767, Math.round((temperature * 32_768) / GUMBEL_SCALE));
}

export function lanesOf({ rows, columns }: Instance): Lanes {
  const rowLanes = roundUp(rows, 16);
  const columnLanes = roundUp(columns, 16);
  return {
    rowLanes,
    columnLanes,
    stride: rowLanes + columnLanes,
    capacity: Math.min(rows, columns) + 2,
    draws: NOISE_STARTS + Math.max(rowLanes, columnLanes),
  };
}

/** Leaves every vertex alone, so that the next sweep deals the rows out at random. */
export function restart({ gain, label, best, counters }: HeatBath, gains: number): void {
  gain.fill(0, 0, gains);
  label.fill(0);
  best.fill(ALONE);
  counters[PROFIT] = counters[BEST_PROFIT] = 0;
}

export function bestPartition(
  { best }: HeatBath,
  { rows, columns }: Instance,
  rowLanes: number,
): Partition {
  const partition = new Int32Array(rows + columns);
  partition.set(best.subarray(0, rows));
  partition.set(best.subarray(rowLanes, rowLanes + columns), rows);
  return partition;
}

/** A line for each vertex: its weights to the other side times `scale`, rounded toward zero. */
export function fillWeights(table: Int16Array, instance: Instance, scale: number): void {
  const { start: offset, neighbour, weight, size, absentCost } = instance;
  const [rows, columns] = sides(instance);
  let line = 0;
  for (const [own, other] of [
    [rows, columns],
    [columns, rows],
  ]) {
    for (let v = own.first; v < own.end; v++, line += roundUp(other.count, 16)) {
      const origin = line - other.first;
      const background = -absentCost * size[v] * scale;
      for (let u = other.first; u < other.end; u++) table[origin + u] = background * size[u];
      for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
        table[origin + neighbour[at]] = weight[at] * scale;
      }
    }
  }
}
