import { CHUNK_CELLS, pack } from "./chunks.js";
import { type Chunk, type Labels, type Table, withValues } from "./table.js";

/** Collects every cell of a table, row by row. */
export class DenseBuilder {
  readonly #chunks: Chunk[] = [];
  readonly #open: Float64Array = new Float64Array(CHUNK_CELLS);
  #filled: number = 0;

  get length(): number {
    return this.#chunks.length * CHUNK_CELLS + this.#filled;
  }

  push(value: number): void {
    this.#open[this.#filled++] = value;
    if (this.#filled === CHUNK_CELLS) this.#close();
  }

  pushAll(values: Float64Array): void {
    const open = this.#open;
    for (let at = 0; at < values.length; ) {
      let filled = this.#filled;
      while (at < values.length && filled < CHUNK_CELLS) open[filled++] = values[at++];
      this.#filled = filled;
      if (filled === CHUNK_CELLS) this.#close();
    }
  }

  toTable(labels: Labels): Table {
    const chunks = [...this.#chunks, pack(this.#open.subarray(0, this.#filled))];
    return withValues(labels, { layout: "dense", chunks });
  }

  #close(): void {
    this.#chunks.push(pack(this.#open));
    this.#filled = 0;
  }
}
