import { RowReader, type Table } from "@bicluster/core";

/** A table's values, a row at a time. Whatever changes them on the way can stand in for it. */
export interface Rows {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly reader: Pick<RowReader, "read" | "columns" | "values">;
}

export function rowsOf(table: Table): Rows {
  return {
    rowCount: table.rowLabels.length,
    columnCount: table.columnLabels.length,
    reader: new RowReader(table),
  };
}
