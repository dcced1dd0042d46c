import type { Instance } from "@bicluster/core";
import { type Allocate, workspaces } from "@bicluster/core/kernels";
import { drawGumbel } from "./gumbel.js";
import { wasm } from "./heat-bath.generated.js";
import { COUNTERS, fillWeights, GUMBEL_SCALE, type HeatBath, type Lanes } from "./heat-bath.js";
import { plainLoops } from "./plain-bath.js";

/** The header holds the counters, then the sizes and places that assembly/heat-bath.ts lists. */
const HEADER_WORDS = 32;

const allocate: Allocate<Pick<HeatBath, "settle" | "sweep">> = workspaces(wasm);

/** Fills the tables with the weights times `scale`. The loops run in SIMD where it is to be had. */
export function createBath(instance: Instance, lanes: Lanes, scale: number): HeatBath {
  const { rows, columns } = instance;
  const { rowLanes, columnLanes, stride, capacity, draws } = lanes;
  const { arrays, simd, release } = allocate({
    counters: [Int32Array, HEADER_WORDS],
    label: [Int16Array, stride],
    best: [Int16Array, stride],
    choice: [Int16Array, stride],
    moved: [Int32Array, stride],
    gumbel: [Int16Array, draws],
    noise: [Int16Array, draws],
    weight: [Int16Array, rows * columnLanes + columns * rowLanes],
    gain: [Int16Array, capacity * stride],
    offsets: [Int32Array, capacity],
  });
  const { counters, label, best, choice, moved, gumbel, noise, weight, gain, offsets } = arrays;
  const places = [label, best, choice, moved, gumbel, noise, weight, gain, offsets];
  const sizes = [rows, columns, 2 * rowLanes, 2 * columnLanes, 2 * draws];
  counters.set([...sizes, ...places.map((array) => array.byteOffset)], COUNTERS);
  drawGumbel(gumbel, GUMBEL_SCALE);
  fillWeights(weight, instance, scale);
  const { settle, sweep } = simd ?? plainLoops(instance, lanes, arrays);
  return { gain, label, best, counters, settle, sweep, release };
}
