import { type Allocate, workspaces } from "@bicluster/core/kernels";
import { bitCount } from "./masks.js";
import { wasm } from "./subsets.generated.js";

/**
 * A record describes a subset of the narrow side: four 32-bit words, then a 16-bit lane for each
 * wide vertex. Its value is Σ max(0, lane) − paid.
 */
export const MASK_LOW = 0;
export const MASK_HIGH = 1;
export const PAID = 2;
export const VALUE = 3;
export const HEADER_LANES = 8;

/** All positions are byte offsets, as `byteOffset` gives them, and lines are `bytes` long. */
export interface SubsetKernel {
  /**
   * Adds the record `step` to `count` records, and appends to `target` those whose value then
   * exceeds `floor`, if their mask misses the clash and has at `most` so many bits. Returns how many.
   */
  expand(
    source: number,
    count: number,
    target: number,
    step: number,
    floor: number,
    clashLow: number,
    clashHigh: number,
    most: number,
    bytes: number,
  ): number;
  /** Sets each value to Σ max(0, state + line). */
  flips(state: number, lines: number, count: number, values: number, bytes: number): void;
  /** Values of 64-bit masks: `state` plus, for each byte of the mask, a record from its table. */
  scan(
    masks: number,
    count: number,
    tables: number,
    chunks: number,
    state: number,
    values: number,
    bytes: number,
  ): void;
}

export const allocate: Allocate<SubsetKernel> = workspaces(wasm);

export function plainKernel(buffer: ArrayBufferLike): SubsetKernel {
  const octets = new Uint8Array(buffer);
  const shorts = new Int16Array(buffer);
  const words = new Int32Array(buffer);
  return {
    expand(source, count, target, step, floor, clashLow, clashHigh, most, bytes) {
      const stride = 2 * HEADER_LANES + bytes;
      let to = target;
      for (let from = source; from < source + count * stride; from += stride) {
        const low = words[(from >> 2) + MASK_LOW];
        const high = words[(from >> 2) + MASK_HIGH];
        if ((low & clashLow) | (high & clashHigh) || bitCount(low) + bitCount(high) > most)
          continue;
        for (let word = 0; word <= PAID; word++) {
          words[(to >> 2) + word] = words[(from >> 2) + word] + words[(step >> 2) + word];
        }
        let value = -words[(to >> 2) + PAID];
        for (let lane = HEADER_LANES; lane < stride >> 1; lane++) {
          const sum = ((shorts[(from >> 1) + lane] + shorts[(step >> 1) + lane]) << 16) >> 16;
          shorts[(to >> 1) + lane] = sum;
          value += sum & ~(sum >> 31);
        }
        words[(to >> 2) + VALUE] = value;
        if (value > floor) to += stride;
      }
      return (to - target) / stride;
    },
    flips(state, lines, count, values, bytes) {
      for (let vertex = 0; vertex < count; vertex++) {
        const line = (lines + vertex * bytes) >> 1;
        let value = 0;
        for (let lane = 0; lane < bytes >> 1; lane++) {
          const sum = shorts[(state >> 1) + lane] + shorts[line + lane];
          value += sum & ~(sum >> 31);
        }
        words[(values >> 2) + vertex] = value;
      }
    },
    scan(masks, count, tables, chunks, state, values, bytes) {
      const stride = 2 * HEADER_LANES + bytes;
      const records = new Int32Array(chunks);
      for (let entry = 0; entry < count; entry++) {
        let value = 0;
        for (let chunk = 0; chunk < chunks; chunk++) {
          records[chunk] = tables + (256 * chunk + octets[masks + 8 * entry + chunk]) * stride;
          value -= words[(records[chunk] >> 2) + PAID];
        }
        for (let lane = 0; lane < bytes >> 1; lane++) {
          let sum = shorts[(state >> 1) + lane];
          for (let chunk = 0; chunk < chunks; chunk++)
            sum += shorts[(records[chunk] >> 1) + HEADER_LANES + lane];
          value += sum & ~(sum >> 31);
        }
        words[(values >> 2) + entry] = value;
      }
    },
  };
}
