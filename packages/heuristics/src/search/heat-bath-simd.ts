import type { Instance } from "@bicluster/core";
import { isPlain } from "@bicluster/core/kernels";
import type { HeatBathKernel } from "./heat-bath-kernel.js";
import {
  COUNT,
  fillWeights,
  type HeatBathTables,
  noiseFactor,
  type SimdKernel,
} from "./heat-bath-tables.js";

/** Takes the same steps as `plainKernel`, by handing byte offsets to WebAssembly. */
export function simdKernel(
  simd: SimdKernel,
  tables: HeatBathTables,
  instance: Instance,
  scale: number,
): HeatBathKernel {
  const { sides, stride, arrays } = tables;
  const { counters, gumbel } = arrays;
  const weightAt = arrays.weight.byteOffset;
  const gainAt = arrays.gain.byteOffset;
  const labelAt = arrays.label.byteOffset;
  const choiceAt = arrays.choice.byteOffset;
  const noiseAt = arrays.noise.byteOffset;
  const offsetsAt = arrays.offsets.byteOffset;
  const movedAt = arrays.moved.byteOffset;
  const countersAt = counters.byteOffset;

  if (isPlain(instance)) {
    arrays.start.set(instance.start.subarray(0, arrays.start.length));
    arrays.neighbour.set(instance.neighbour.subarray(0, arrays.neighbour.length));
    simd.placeEdges(
      weightAt,
      arrays.start.byteOffset,
      arrays.neighbour.byteOffset,
      instance.rows,
      instance.columns,
      scale,
    );
  } else {
    fillWeights(tables, instance, scale);
  }
  simd.drawFrom(arrays.quantiles.byteOffset, gumbel.byteOffset, gumbel.byteLength);

  return {
    setTemperature: (temperature) =>
      simd.scaleNoise(noiseAt, gumbel.byteOffset, noiseFactor(temperature), gumbel.byteLength),
    transfer(side: number, vertex: number, from: number, to: number): void {
      const { first, padded } = sides[1 - side];
      const line = weightAt + 2 * (sides[side].weightAt + vertex * padded);
      simd.transfer(
        gainAt + 2 * (from * stride + first),
        gainAt + 2 * (to * stride + first),
        line,
        2 * padded,
      );
    },
    resample(side: number, blocks: number): void {
      const own = sides[side];
      const other = sides[1 - side];
      counters[COUNT] = own.count;
      simd.resample(
        gainAt,
        2 * stride,
        blocks,
        labelAt,
        2 * own.first,
        2 * own.padded,
        weightAt + 2 * own.weightAt,
        2 * other.first,
        2 * other.padded,
        noiseAt,
        offsetsAt,
        choiceAt,
        movedAt,
        countersAt,
      );
    },
  };
}
