import { copyCells } from "./chunks.js";
import { DenseBuilder } from "./dense-builder.js";
import { RowReader } from "./row-reader.js";
import { SparseBuilder, turnSparse } from "./sparse-builder.js";
import { type Annotation, type Margins, type Table, withValues } from "./table.js";

/** A dense table is turned a band of columns at a time, so that it is never held unpacked. */
const BAND_CELLS = 1_000_000;

export function transposeTable(table: Table): Table {
  const { rowLabels, columnLabels, values } = table;
  const [rows, columns] = [rowLabels.length, columnLabels.length];
  const margins: Margins = {
    rowLabels: columnLabels,
    columnLabels: rowLabels,
    rowAnnotations: table.columnAnnotations,
    columnAnnotations: table.rowAnnotations,
  };
  if (values.layout === "sparse") return withValues(margins, turnSparse(values, columns));
  const builder = new DenseBuilder();
  const piece = new Float64Array(Math.min(columns, Math.ceil(BAND_CELLS / rows)));
  const band = new Float64Array(piece.length * rows);
  for (let first = 0; first < columns; first += piece.length) {
    const width = Math.min(piece.length, columns - first);
    for (let row = 0; row < rows; row++) {
      copyCells(values, row * columns + first, width, piece);
      for (let at = 0; at < width; at++) band[at * rows + row] = piece[at];
    }
    for (let at = 0; at < width * rows; at++) builder.push(band[at]);
  }
  return builder.toTable(margins);
}

/** The rows and the columns that pass the two tests, in their order. */
export function filterTable(
  table: Table,
  keepsRow: (row: number) => boolean,
  keepsColumn: (column: number) => boolean,
): Table {
  const rows = [...table.rowLabels.keys()].filter((row) => keepsRow(row));
  const columns = [...table.columnLabels.keys()].filter((column) => keepsColumn(column));
  const places = new Int32Array(table.columnLabels.length).fill(-1);
  for (const [place, column] of columns.entries()) places[column] = place;
  const builder = table.values.layout === "dense" ? new DenseBuilder() : new SparseBuilder();
  const reader = new RowReader(table);
  for (const [place, row] of rows.entries()) {
    const count = reader.read(row);
    for (let at = 0; at < count; at++) {
      const column = places[reader.columns[at]];
      if (column < 0) continue;
      if (builder instanceof DenseBuilder) builder.push(reader.values[at]);
      else builder.add(place, column, reader.values[at]);
    }
  }
  return builder.toTable({
    rowLabels: rows.map((row) => table.rowLabels[row]),
    columnLabels: columns.map((column) => table.columnLabels[column]),
    rowAnnotations: picked(table.rowAnnotations, rows),
    columnAnnotations: picked(table.columnAnnotations, columns),
  });
}

function picked(annotations: readonly Annotation[], kept: readonly number[]): Annotation[] {
  return annotations.map(({ name, values }) => ({ name, values: kept.map((at) => values[at]) }));
}
