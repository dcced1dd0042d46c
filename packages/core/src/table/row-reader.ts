import { copyCells } from "./chunks.js";
import type { Table } from "./table.js";

/** Reads one row at a time into two arrays, whatever the table's layout. */
export class RowReader {
  /** The columns that the last row lists, ascending. A dense table lists them all. */
  readonly columns: Int32Array;
  /** Their values, which the caller may overwrite. */
  readonly values: Float64Array;
  readonly #source: Table["values"];

  constructor({ columnLabels, values }: Table) {
    this.columns = new Int32Array(columnLabels.length).map((_, column) => column);
    this.values = new Float64Array(columnLabels.length);
    this.#source = values;
  }

  /** Returns how many entries of `columns` and `values` now belong to `row`. */
  read(row: number): number {
    const { columns, values } = this;
    const source = this.#source;
    if (source.layout === "dense") {
      copyCells(source, row * values.length, values.length, values);
      return values.length;
    }
    const first = source.start[row];
    const count = source.start[row + 1] - first;
    for (let at = 0; at < count; at++) {
      columns[at] = source.column[first + at];
      values[at] = source.value[first + at];
    }
    return count;
  }
}

/** Visits each listed pair once, row by row. `RowReader` is faster on large tables. */
export function eachValue(
  table: Table,
  visit: (row: number, column: number, value: number) => void,
): void {
  const reader = new RowReader(table);
  for (let row = 0; row < table.rowLabels.length; row++) {
    const count = reader.read(row);
    for (let at = 0; at < count; at++) visit(row, reader.columns[at], reader.values[at]);
  }
}
