import type { Instance } from "@bicluster/core";
import { type Allocate, isPlain, workspaces } from "@bicluster/core/kernels";
import { wasm } from "./heat-bath.generated.js";
import { fillWeights, type HeatBath, type Lanes } from "./heat-bath.js";

interface Kernel extends Pick<HeatBath, "settle" | "sweep"> {
  prepare(start: number, neighbour: number, edge: number): void;
}

const COUNTERS = 4;
const HEADER_WORDS = 18;

const allocate: Allocate<Kernel> = workspaces(wasm);

/** Undefined where WebAssembly SIMD is not to be had. */
export function simdBath(instance: Instance, lanes: Lanes, scale: number): HeatBath | undefined {
  const { rows, columns, start, neighbour } = instance;
  const { rowLanes, columnLanes, stride, capacity, draws } = lanes;
  const plain = isPlain(instance);
  const { arrays, simd, release } = allocate({
    header: [Int32Array, HEADER_WORDS],
    label: [Int16Array, stride],
    best: [Int16Array, stride],
    choice: [Int16Array, stride],
    gumbel: [Int16Array, draws],
    noise: [Int16Array, draws],
    offsets: [Int32Array, capacity],
    moved: [Int32Array, stride],
    lists: [Int32Array, plain ? rows + 1 + start[rows] : 0],
    weight: [Int16Array, rows * columnLanes + columns * rowLanes],
    gain: [Int16Array, capacity * stride],
  });
  if (!simd) return undefined;
  const { header, label, best, lists, weight, gain } = arrays;
  header.set(
    [
      rows,
      columns,
      2 * rowLanes,
      2 * columnLanes,
      2 * draws,
      weight.byteOffset,
      gain.byteOffset,
      label.byteOffset,
      best.byteOffset,
      arrays.choice.byteOffset,
      arrays.gumbel.byteOffset,
      arrays.noise.byteOffset,
      arrays.offsets.byteOffset,
      arrays.moved.byteOffset,
    ],
    COUNTERS,
  );
  if (plain) {
    lists.set(start.subarray(0, rows + 1));
    lists.set(neighbour.subarray(0, start[rows]), rows + 1);
  } else {
    fillWeights(weight, instance, scale);
  }
  simd.prepare(lists.byteOffset, lists.byteOffset + 4 * (rows + 1), plain ? scale : 0);
  return { gain, label, best, counters: header, settle: simd.settle, sweep: simd.sweep, release };
}
