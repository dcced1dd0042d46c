import { wasm } from "./refit.generated.js";
import { type Allocate, workspaces } from "./workspace.js";

interface SimdKernel {
  addLine(target: number, line: number, sign: number, bytes: number): void;
  evaluate(...pointersAndCounts: number[]): void;
}

export type Lanes = Int16Array | Float64Array;

/** Tables with one lane for each wide vertex, and the two loops over them. */
export interface RefitKernel {
  /** A line of weights for each narrow vertex. */
  readonly weight: Lanes;
  /** A line for each block: the sum of its members' lines. */
  readonly gain: Lanes;
  /** How many times each lane counts. */
  readonly size: Lanes;
  readonly changes: Float64Array;
  addLine(block: number, vertex: number, sign: number): void;
  /** Sets `changes[b]` to the rise of Σ size × max(0, best gain) if `vertex` joined block b. */
  evaluate(vertex: number, blocks: number): void;
  release(): void;
}

const allocate: Allocate<SimdKernel> = workspaces(wasm);

/** `lanes` is a multiple of 16. Only 16-bit lanes run in SIMD. */
export function refitKernel(
  vertices: number,
  lanes: number,
  kind: Int16ArrayConstructor | Float64ArrayConstructor,
): RefitKernel {
  const { arrays, simd, release } = allocate({
    weight: [kind, vertices * lanes],
    size: [kind, lanes],
    best: [kind, lanes],
    margin: [kind, lanes],
    changes: [Float64Array, vertices + 2],
    gain: [kind, (vertices + 2) * lanes],
  });
  const { weight, gain, size, best, margin, changes } = arrays;
  const shared = { weight, gain, size, changes, release };
  if (simd && kind === Int16Array) {
    const bytes = 2 * lanes;
    const [weightAt, gainAt, sizeAt, bestAt, marginAt, changesAt] = [
      weight,
      gain,
      size,
      best,
      margin,
      changes,
    ].map((array) => array.byteOffset);
    return {
      ...shared,
      addLine: (block, vertex, sign) =>
        simd.addLine(gainAt + block * bytes, weightAt + vertex * bytes, sign, bytes),
      evaluate: (vertex, blocks) =>
        simd.evaluate(
          gainAt,
          blocks,
          weightAt + vertex * bytes,
          sizeAt,
          bestAt,
          marginAt,
          changesAt,
          bytes,
        ),
    };
  }
  return {
    ...shared,
    addLine(block: number, vertex: number, sign: number): void {
      for (let lane = 0; lane < lanes; lane++) {
        gain[block * lanes + lane] += sign * weight[vertex * lanes + lane];
      }
    },
    evaluate(vertex: number, blocks: number): void {
      changes.fill(0, 0, blocks);
      for (let lane = 0; lane < lanes; lane++) {
        let first = 0;
        let second = 0;
        for (let block = 0; block < blocks; block++) {
          const value = gain[block * lanes + lane];
          if (value <= second) continue;
          second = Math.min(value, first);
          if (value > first) first = value;
        }
        const added = weight[vertex * lanes + lane];
        for (let block = 0; block < blocks; block++) {
          const value = gain[block * lanes + lane];
          const others = value === first ? second : first;
          changes[block] += size[lane] * (Math.max(value + added, others) - first);
        }
      }
    },
  };
}
