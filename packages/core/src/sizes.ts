import type { Instance } from "./instance.js";

type Sizes = Instance["size"];

/** Real numbers as `Instance.size`, whose declared type predates them and is indexed alike. */
export function realSizes(values: Float64Array): Sizes {
  return values as unknown as Sizes;
}

export function hasRealSizes({ size }: Pick<Instance, "size">): boolean {
  return size instanceof Float64Array;
}

/** Zeros, in an array that can hold this instance's sizes and their sums. */
export function emptySizes(instance: Pick<Instance, "size">, length: number): Sizes {
  return hasRealSizes(instance) ? realSizes(new Float64Array(length)) : new Int32Array(length);
}

/** Of the vertices `first … end − 1`. */
export function totalSize({ size }: Pick<Instance, "size">, first: number, end: number): number {
  let total = 0;
  for (let v = first; v < end; v++) total += size[v];
  return total;
}
