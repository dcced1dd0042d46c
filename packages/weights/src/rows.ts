import { RowReader, type Table } from "@bicluster/core";

/** A table's values, a row at a time. Whatever changes them on the way can stand in for it. */
export interface Rows {
  readonly rowCount: number;
  readonly columnCount: number;
  /** 1 for each row that does not count. It lists nothing. */
  readonly setAside?: Uint8Array;
  /** How many cells the rows that count have, listed or not. */
  readonly cells: number;
  readonly reader: Pick<RowReader, "read" | "columns" | "values">;
}

export function rowsOf(table: Table): Rows {
  return {
    rowCount: table.rowLabels.length,
    columnCount: table.columnLabels.length,
    cells: table.rowLabels.length * table.columnLabels.length,
    reader: new RowReader(table),
  };
}

/** The same rows, with `change` applied to the first `count` values of each as it is read. */
export function changed(rows: Rows, change: (row: number, count: number) => void): Rows {
  const { reader } = rows;
  const read = (row: number): number => {
    const count = reader.read(row);
    change(row, count);
    return count;
  };
  return { ...rows, reader: { columns: reader.columns, values: reader.values, read } };
}
