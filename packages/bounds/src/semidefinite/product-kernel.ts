import { type KernelPool, kernelPool } from "@bicluster/core/kernels";
import { wasm } from "./product.generated.js";

/** A product is this many columns wide, and its rows are a multiple of it. */
export const STRIP = 4;

/**
 * For each row r and column c, adds Σ_d [left + r × leftStride + d × leftStep] × [right + d ×
 * rightStep + c] to [target + r × targetStride + c]. All are positions in the kernel's memory.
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

/**
 * Moves one strip of `count` lines by `step` times their pulls, but no entry below its weight times
 * its line's floor per weight. Adds each line's product with its pull, before the move, to its
 * curvature. Lines, pulls and weights are `stride` apart.
 */
type StepStrip = (
  lines: number,
  pulls: number,
  weights: number,
  stride: number,
  floorsPerWeight: number,
  curvatures: number,
  count: number,
  step: number,
) => void;

interface Routines {
  readonly addProduct: AddProduct;
  readonly stepStrip: StepStrip;
}

export interface ProductKernel extends Routines {
  /** One view of the memory for each length asked for. */
  readonly arrays: Float64Array[];
  release(): void;
}

/** Where a view of a kernel's memory begins. */
export function positionOf(view: Float64Array): number {
  return view.byteOffset / Float64Array.BYTES_PER_ELEMENT;
}

const borrow: KernelPool<Routines> = kernelPool(wasm);

/** With arrays of zeros in its memory. Both paths add in one order, and so round alike. */
export function productKernel(lengths: readonly number[]): ProductKernel {
  const length = lengths.reduce((sum, part) => sum + part, 0);
  const lease = borrow(8 * length);
  const memory = lease ? new Float64Array(lease.buffer, 0, length) : new Float64Array(length);
  let end = 0;
  const arrays = lengths.map((part) => {
    end += part;
    return memory.subarray(end - part, end);
  });
  const { addProduct, stepStrip } = lease?.simd ?? plainRoutines(memory);
  return { arrays, addProduct, stepStrip, release: () => lease?.release() };
}

function plainRoutines(memory: Float64Array): Routines {
  return {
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
    stepStrip(lines, pulls, weights, stride, floorsPerWeight, curvatures, count, step) {
      const move = (line: number, column: number): number => {
        const at = line * stride + column;
        const value = memory[lines + at];
        const floor = memory[weights + at] * memory[floorsPerWeight + line];
        const moved = value - step * memory[pulls + at];
        memory[lines + at] = Math.max(floor, moved);
        return value * memory[pulls + at];
      };
      for (let line = 0; line < count; line++) {
        const even = move(line, 0) + move(line, 2);
        memory[curvatures + line] += even + (move(line, 1) + move(line, 3));
      }
    },
  };
}
