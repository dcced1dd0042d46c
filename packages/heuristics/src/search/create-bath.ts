import type { Instance } from "@bicluster/core";
import { isPlain, type KernelPool, kernelPool } from "@bicluster/core/kernels";
import { wasm } from "./heat-bath.generated.js";
import { fillWeights, type HeatBath, type Lanes } from "./heat-bath.js";

interface Kernel extends Pick<HeatBath, "settle" | "sweep"> {
  prepare(edge: number): void;
}

/** The header holds the counters, then the sizes and places that assembly/heat-bath.ts lists. */
const HEADER_BYTES = 128;
const COUNTERS = 4;

const borrow: KernelPool<Kernel> = kernelPool(wasm);

/** Undefined where WebAssembly SIMD is not to be had. */
export function simdBath(instance: Instance, lanes: Lanes, scale: number): HeatBath | undefined {
  const { rows, columns, start, neighbour } = instance;
  const { rowLanes, columnLanes, stride, capacity, draws } = lanes;
  const plain = isPlain(instance);
  const label = HEADER_BYTES;
  const best = label + 2 * stride;
  const choice = best + 2 * stride;
  const moved = choice + 2 * stride;
  const gumbel = moved + 4 * stride;
  const noise = gumbel + 2 * draws;
  const weight = noise + 2 * draws;
  const gain = weight + 2 * (rows * columnLanes + columns * rowLanes);
  // A plain instance's row lists wait for `prepare` where the gains will be.
  const offsets = gain + Math.max(2 * capacity * stride, plain ? 4 * (rows + 1 + start[rows]) : 0);
  const lease = borrow(offsets + 4 * capacity);
  if (!lease) return undefined;

  const { simd, buffer, release } = lease;
  const words = new Int32Array(buffer);
  words.set(
    [
      rows,
      columns,
      2 * rowLanes,
      2 * columnLanes,
      label,
      best,
      choice,
      moved,
      gumbel,
      noise,
      weight,
      gain,
      offsets,
    ],
    COUNTERS,
  );
  if (plain) {
    words.set(start.subarray(0, rows + 1), gain / 4);
    words.set(neighbour.subarray(0, start[rows]), gain / 4 + rows + 1);
  } else {
    fillWeights(new Int16Array(buffer, weight), instance, scale);
  }
  simd.prepare(plain ? scale : 0);
  return {
    gain: new Int16Array(buffer, gain, capacity * stride),
    label: new Int16Array(buffer, label, stride),
    best: new Int16Array(buffer, best, stride),
    counters: words,
    settle: simd.settle,
    sweep: simd.sweep,
    release,
  };
}
