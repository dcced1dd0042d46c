import type { Chunk, DenseValues } from "./table.js";

export const CHUNK_CELLS = 8192;
/** Nine decimals are the most that leave room for a whole part in 32 bits. */
const LARGEST_DIVISOR = 1e9;
const LARGEST_CODE = 2 ** 31 - 1;

/** Stores values without loss in the narrowest type: marks in a byte, short decimals in 2 or 4. */
export function pack(values: Float64Array): Chunk {
  let divisor = 1;
  let largest = 0;
  for (let at = 0; at < values.length; at++) {
    const size = Math.abs(values[at]);
    if (size > largest) largest = size;
    while (size > 0 && Math.floor(size * divisor + 0.5) / divisor !== size) {
      if (divisor === LARGEST_DIVISOR) return unpacked(values);
      divisor *= 10;
    }
  }
  const largestCode = Math.round(largest * divisor);
  if (largestCode > LARGEST_CODE) return unpacked(values);
  const Codes = largestCode < 2 ** 7 ? Int8Array : largestCode < 2 ** 15 ? Int16Array : Int32Array;
  const codes = new Codes(values.length);
  const missing = missingCode(codes);
  for (let at = 0; at < values.length; at++) {
    codes[at] = Number.isNaN(values[at]) ? missing : Math.floor(values[at] * divisor + 0.5);
  }
  return { codes, divisor };
}

function unpacked(values: Float64Array): Chunk {
  return { codes: values.slice(), divisor: 1 };
}

function missingCode(codes: Chunk["codes"]): number {
  return -(2 ** (8 * codes.BYTES_PER_ELEMENT - 1));
}

/** Writes `count` cells, from the cell `first` on, to the start of `target`. */
export function copyCells(
  { chunks }: DenseValues,
  first: number,
  count: number,
  target: Float64Array,
): void {
  for (let done = 0; done < count; ) {
    const { codes, divisor } = chunks[Math.floor((first + done) / CHUNK_CELLS)];
    const from = (first + done) % CHUNK_CELLS;
    const end = Math.min(CHUNK_CELLS, from + count - done);
    const missing = codes instanceof Float64Array ? Number.NaN : missingCode(codes);
    for (let at = from; at < end; at++) {
      const code = codes[at];
      target[done++] = code === missing ? Number.NaN : code / divisor;
    }
  }
}
