import { eachValue, RowReader, type Table } from "@bicluster/core";

/** Code that takes a side serves the rows and the columns of a dense table alike. */
export type Side = "row" | "column";

export const SIDES: readonly Side[] = ["row", "column"];

export function labelsOf(table: Table, side: Side): readonly string[] {
  return side === "row" ? table.rowLabels : table.columnLabels;
}

/** The values of one row or column. */
export function lineOf(table: Table, side: Side, at: number): Float64Array {
  const reader = new RowReader(table);
  if (side === "row") return reader.values.slice(0, reader.read(at));
  return Float64Array.from(table.rowLabels, (_, row) => {
    reader.read(row);
    return reader.values[at];
  });
}

export interface Sums {
  readonly sum: Float64Array;
  /** How many values are present in each sum. */
  readonly count: Int32Array;
}

/** Adds up all rows, or all columns, but the `excluded` ones. */
export function sumsOf(table: Table, side: Side, excluded: ReadonlySet<number>): Sums {
  const { length } = labelsOf(table, side === "row" ? "column" : "row");
  const skips = Uint8Array.from(labelsOf(table, side), (_, at) => Number(excluded.has(at)));
  const [sum, count] = [new Float64Array(length), new Int32Array(length)];
  eachValue(table, (row, column, value) => {
    const across = side === "row" ? column : row;
    if (skips[side === "row" ? row : column] || Number.isNaN(value)) return;
    sum[across] += value;
    count[across]++;
  });
  return { sum, count };
}
