import { type KernelPool, kernelPool } from "@bicluster/core/kernels";
import { wasm } from "./product.generated.js";

/** A product is this many columns wide, and its rows are a multiple of it. */
export const STRIP = 4;

/**
 * For each row r and column c, adds Σ_d [left + r × leftStride + d × leftStep] × [right + d ×
 * rightStep + c] to [target + r × targetStride + c]. All are positions in the kernel's `memory`.
 */
type AddProduct = (
  target: number,
  targetStride: number,
  left: number,
  leftStride: number,
  leftStep: number,
  right: number,
  rightStep: number,
  rows: number,
  depth: number,
) => void;

export interface ProductKernel {
  readonly memory: Float64Array;
  readonly addProduct: AddProduct;
  release(): void;
}

const borrow: KernelPool<{ addProduct: AddProduct }> = kernelPool(wasm);

/** With `length` zeros in its memory. Both paths add in one order, and so round alike. */
export function productKernel(length: number): ProductKernel {
  const lease = borrow(8 * length);
  if (lease) {
    const { buffer, simd, release } = lease;
    return { memory: new Float64Array(buffer, 0, length), addProduct: simd.addProduct, release };
  }
  const memory = new Float64Array(length);
  return {
    memory,
    addProduct(target, targetStride, left, leftStride, leftStep, right, rightStep, rows, depth) {
      for (let row = 0; row < rows; row++) {
        for (let column = 0; column < STRIP; column++) {
          let sum = 0;
          for (let d = 0; d < depth; d++) {
            sum +=
              memory[left + row * leftStride + d * leftStep] *
              memory[right + d * rightStep + column];
          }
          memory[target + row * targetStride + column] += sum;
        }
      }
    },
    release: () => {},
  };
}
