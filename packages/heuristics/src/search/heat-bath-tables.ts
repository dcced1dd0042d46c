import type { Instance } from "@bicluster/core";
import { type Allocate, isPlain, roundUp, workspaces } from "@bicluster/core/kernels";
import { fillQuantiles, QUANTILES } from "./gumbel.js";
import { wasm } from "./heat-bath.generated.js";

/** The exports of assembly/heat-bath.ts. */
export type SimdKernel = Record<
  "drawFrom" | "placeEdges" | "scaleNoise" | "transfer" | "resample",
  (...pointersAndCounts: number[]) => void
>;

/** Where one side lies in the tables. */
export interface Lanes {
  readonly count: number;
  /** The side's first lane in `label` and in each line of `gain`. */
  readonly first: number;
  readonly padded: number;
  /** The side's first line in `weight`. */
  readonly weightAt: number;
}

export const SEED = 0;
export const PROFIT = 1;
export const MOVES = 2;
export const COUNT = 3;

/** Draws start at one of 2¹² places in the noise table. */
const NOISE_STARTS = 4096;
const GUMBEL_SCALE = 2048;

/** 16-bit tables for both sides of a dense instance. Block 0 means alone; its line is scratch. */
export interface HeatBathTables {
  readonly sides: readonly [Lanes, Lanes];
  readonly stride: number;
  /** How many blocks there is room for. */
  readonly capacity: number;
  readonly arrays: {
    readonly weight: Int16Array;
    /** A line for each block: every vertex's weight into it. */
    readonly gain: Int16Array;
    readonly label: Int16Array;
    /** Indexed by SEED, and by PROFIT and MOVES for the last `resample`. */
    readonly counters: Int32Array;
    readonly quantiles: Int16Array;
    readonly gumbel: Int16Array;
    /** `gumbel` at the current temperature. */
    readonly noise: Int16Array;
    /** Scratch for `resample`. */
    readonly choice: Int16Array;
    readonly offsets: Int32Array;
    readonly moved: Int32Array;
    /** Room for a plain instance's row lists, where the SIMD kernel can read them. */
    readonly start: Int32Array;
    readonly neighbour: Int32Array;
  };
  readonly simd: SimdKernel | undefined;
  release(): void;
}

const allocate: Allocate<SimdKernel> = workspaces(wasm);

/** Only the quantiles are filled in. */
export function heatBathTables(instance: Instance): HeatBathTables {
  const { rows, columns, start } = instance;
  const rowLanes = roundUp(rows, 16);
  const columnLanes = roundUp(columns, 16);
  const stride = rowLanes + columnLanes;
  const capacity = Math.min(rows, columns) + 2;
  const draws = NOISE_STARTS + Math.max(rowLanes, columnLanes);
  const { arrays, simd, release } = allocate({
    weight: [Int16Array, rows * columnLanes + columns * rowLanes],
    gain: [Int16Array, capacity * stride],
    label: [Int16Array, stride],
    counters: [Int32Array, 4],
    quantiles: [Int16Array, QUANTILES],
    gumbel: [Int16Array, draws],
    noise: [Int16Array, draws],
    choice: [Int16Array, stride],
    offsets: [Int32Array, capacity],
    moved: [Int32Array, stride],
    start: [Int32Array, rows + 1],
    neighbour: [Int32Array, isPlain(instance) ? start[rows] : 0],
  });
  fillQuantiles(arrays.quantiles, GUMBEL_SCALE);
  const sides: [Lanes, Lanes] = [
    { count: rows, first: 0, padded: rowLanes, weightAt: 0 },
    { count: columns, first: rowLanes, padded: columnLanes, weightAt: rows * columnLanes },
  ];
  return { sides, stride, capacity, arrays, simd, release };
}

/** What turns `gumbel` into `noise`, in 15-bit fixed point. */
export function noiseFactor(temperature: number): number {
  return Math.min(32_767, Math.round((temperature * 32_768) / GUMBEL_SCALE));
}

/** Weights are multiplied by `scale`, and rounded toward zero. */
export function fillWeights(
  { sides, arrays }: HeatBathTables,
  instance: Instance,
  scale: number,
): void {
  const { rows, start, neighbour, weight: listed, size, absentCost } = instance;
  const { weight } = arrays;
  for (let side = 0; side < 2; side++) {
    const { count, padded } = sides[1 - side];
    const otherFirst = (1 - side) * rows;
    const merged: number[] = [];
    for (let v = otherFirst; v < otherFirst + count; v++) if (size[v] > 1) merged.push(v);
    for (let vertex = 0; vertex < sides[side].count; vertex++) {
      const v = side * rows + vertex;
      const line = sides[side].weightAt + vertex * padded - otherFirst;
      weight.fill(-absentCost * size[v] * scale, line + otherFirst, line + otherFirst + count);
      for (const other of merged)
        weight[line + other] = -absentCost * (size[v] * size[other]) * scale;
      for (let at = start[v], end = start[v + 1]; at < end; at++)
        weight[line + neighbour[at]] = listed[at] * scale;
    }
  }
}
