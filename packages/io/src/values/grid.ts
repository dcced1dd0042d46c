import { DenseBuilder, eachValue, type Labels, type Table } from "@bicluster/core";

/** The cells of a matrix, row by row, while it is still open what an empty cell means. */
export class Grid {
  readonly #cells: DenseBuilder = new DenseBuilder();
  /** One bit for each cell up to the last empty one. */
  #blanks: Uint8Array = new Uint8Array(0);

  get length(): number {
    return this.#cells.length;
  }

  pushRow(values: Float64Array): void {
    this.#cells.pushAll(values);
  }

  /** The cells under their labels, with `blank` in place of each empty one. */
  toTable(labels: Labels, blank: number): Table {
    const table = this.#cells.toTable(labels);
    if (Number.isNaN(blank) || this.#blanks.length === 0) return table;
    const filled = new DenseBuilder();
    eachValue(table, (_row, _column, value) => {
      const cell = filled.length;
      filled.push(this.#blanks[cell >> 3] & (1 << (cell & 7)) ? blank : value);
    });
    return filled.toTable(labels);
  }

  /** The cell itself is pushed as missing. */
  markBlank(cell: number): void {
    if (cell >> 3 >= this.#blanks.length) {
      const larger = new Uint8Array(2 * (cell >> 3) + 1);
      larger.set(this.#blanks);
      this.#blanks = larger;
    }
    this.#blanks[cell >> 3] |= 1 << (cell & 7);
  }
}
