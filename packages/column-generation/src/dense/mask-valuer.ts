import type { Grid } from "./grid.js";
import { allocate, HEADER_LANES, PAID, plainKernel, type SubsetKernel } from "./subset-kernel.js";

/** How many masks are valued at a time. */
export const MASK_BATCH = 8192;
/** The kernel reads this many bytes of every mask, whatever the number of vertices. */
const FEWEST_CHUNKS = 5;

/** For each byte of a mask, a record for each of its values. */
const tablesByWeight: WeakMap<Int16Array, Int16Array> = new WeakMap();

/** The values of given subsets on the grid, at nanoseconds each. */
export class MaskValuer {
  /** The caller writes two words for each subset here. */
  readonly masks: Int32Array;
  /** The work of making this valuer, and of valuing one mask. */
  readonly work: { readonly setUp: number; readonly mask: number };
  readonly release: () => void;
  readonly #kernel: SubsetKernel;
  readonly #tables: Int16Array;
  readonly #state: Int16Array;
  readonly #values: Int32Array;
  readonly #chunks: number;

  constructor(grid: Grid, narrowDuals: Int32Array) {
    const { lanes } = grid;
    this.#chunks = Math.max(FEWEST_CHUNKS, Math.ceil(grid.narrow.count / 8));
    const { arrays, simd, release } = allocate({
      tables: [Int16Array, this.#chunks * 256 * (HEADER_LANES + lanes)],
      state: [Int16Array, lanes],
      masks: [Int32Array, 2 * MASK_BATCH],
      values: [Int32Array, MASK_BATCH],
    });
    this.masks = arrays.masks;
    this.work = { setUp: 10_000 + arrays.tables.length / 10, mask: 2 + lanes / 8 };
    this.release = release;
    this.#kernel = simd ?? plainKernel(arrays.tables.buffer);
    this.#tables = arrays.tables;
    this.#state = arrays.state;
    this.#values = arrays.values;
    fillTables(grid, narrowDuals, arrays.tables);
  }

  setWideDuals(duals: Int16Array): void {
    const state = this.#state;
    for (let lane = 0; lane < state.length; lane++) state[lane] = -duals[lane];
  }

  /** The values of the first `count` masks. They hold until the next call. */
  values(count: number): Int32Array {
    this.#kernel.scan(
      this.masks.byteOffset,
      count,
      this.#tables.byteOffset,
      this.#chunks,
      this.#state.byteOffset,
      this.#values.byteOffset,
      this.#state.byteLength,
    );
    return this.#values;
  }
}

function fillTables(grid: Grid, narrowDuals: Int32Array, tables: Int16Array): void {
  const { lanes, weight } = grid;
  const record = HEADER_LANES + lanes;
  const known = tablesByWeight.get(weight);
  if (known) tables.set(known);
  const words = new Int32Array(tables.buffer, tables.byteOffset, tables.length / 2);
  // Each entry is an earlier one, `rest`, plus one vertex.
  for (let vertex = 0; vertex < grid.narrow.count; vertex++) {
    const table = 256 * (vertex >> 3);
    const bit = 1 << (vertex & 7);
    for (let rest = table; rest < table + bit; rest++) {
      const from = rest * record;
      const to = (rest + bit) * record;
      words[to / 2 + PAID] = words[from / 2 + PAID] + narrowDuals[vertex];
      if (known) continue;
      for (let lane = 0; lane < lanes; lane++)
        tables[to + HEADER_LANES + lane] =
          tables[from + HEADER_LANES + lane] + weight[vertex * lanes + lane];
    }
  }
  if (!known) tablesByWeight.set(weight, tables.slice());
}
