import { InputError } from "../input-error.js";
import { CHUNK_CELLS } from "./chunks.js";
import { DenseBuilder } from "./dense-builder.js";
import type { Annotation, Margins, Table } from "./table.js";

/** "1", "2", … */
export function numberedLabels(count: number): string[] {
  return Array.from({ length: count }, (_, at) => `${at + 1}`);
}

/** A dense table from its rows, with `NaN` for a missing value. Labels default to numbers. */
export function createTable(
  rows: readonly ArrayLike<number>[],
  margins: Partial<Margins> = {},
): Table {
  if (!Array.isArray(rows)) throw new InputError("The rows are no list. Give a list of lists.");
  const columns = rows[0]?.length ?? 0;
  const builder = new DenseBuilder();
  for (const [row, values] of rows.entries()) {
    if (values?.length !== columns) {
      throw new InputError(`Row ${row} does not hold ${columns} values, as row 0 does. Mend it.`);
    }
    for (let column = 0; column < columns; column++) {
      if (typeof values[column] !== "number") {
        throw new InputError(
          `Row ${row}, column ${column} holds no number. Give one, or NaN if it is missing.`,
        );
      }
      builder.push(values[column]);
    }
  }
  const table = builder.toTable({
    ...margins,
    rowLabels: margins.rowLabels ?? numberedLabels(rows.length),
    columnLabels: margins.columnLabels ?? numberedLabels(columns),
  });
  if (table.rowLabels.length !== rows.length || table.columnLabels.length !== columns) {
    throw new InputError(`The labels do not fit ${rows.length} × ${columns}. Give one for each.`);
  }
  checkTable(table);
  return table;
}

/** Throws an `InputError` unless the parts of a table fit each other. */
export function checkTable(table: Table): void {
  const isWhole =
    isSide(table?.rowLabels, table?.rowAnnotations) &&
    isSide(table.columnLabels, table.columnAnnotations) &&
    holdsValues(table);
  if (isWhole) return;
  throw new InputError(
    "The table's labels, annotations and values do not fit each other. " +
      "Give a table from readTable or createTable.",
  );
}

function isSide(labels: readonly string[], annotations: readonly Annotation[]): boolean {
  return (
    Array.isArray(labels) &&
    Array.isArray(annotations) &&
    annotations.every((annotation) => annotation?.values?.length === labels.length)
  );
}

function holdsValues({ rowLabels, columnLabels, values }: Table): boolean {
  if (values?.layout === "sparse") return values.start?.length === rowLabels.length + 1;
  if (!Array.isArray(values?.chunks)) return false;
  const cells = (values.chunks.length - 1) * CHUNK_CELLS + values.chunks.at(-1)?.codes?.length;
  return cells === rowLabels.length * columnLabels.length;
}
