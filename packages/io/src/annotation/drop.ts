import { type Annotation, filterTable, InputError, type Table } from "@bicluster/core";
import type { Context } from "../context.js";
import { toLabel } from "../values/labels.js";
import { counted, listed, quoted } from "../wording.js";
import type { Side } from "./sides.js";

/** Leaves out the rows and columns of `dropRows` and `dropColumns`. */
export function withoutDropped(table: Table, { options, remarks }: Context): Table {
  const rows = new Set(options.dropRows?.map(toLabel));
  const columns = new Set(options.dropColumns?.map(toLabel));
  if (rows.size + columns.size === 0) return table;
  const { rowLabels, columnLabels, rowAnnotations, columnAnnotations } = table;
  checkKnown(rows, "row", rowLabels, columnAnnotations);
  checkKnown(columns, "column", columnLabels, rowAnnotations);
  const kept = filterTable(
    table,
    (row) => !rows.has(rowLabels[row]),
    (column) => !columns.has(columnLabels[column]),
  );
  const lostRows = rowLabels.length - kept.rowLabels.length;
  const lostColumns = columnLabels.length - kept.columnLabels.length;
  if (kept.rowLabels.length === 0 || kept.columnLabels.length === 0) {
    throw new InputError("Nothing is left. Name fewer in --drop-rows and --drop-columns.");
  }
  if (lostRows > 0) remarks.notes.push(`${counted(lostRows, "row")} dropped`);
  if (lostColumns > 0) remarks.notes.push(`${counted(lostColumns, "column")} dropped`);
  return kept;
}

/** What has already become an annotation may be named too. */
function checkKnown(
  dropped: ReadonlySet<string>,
  side: Side,
  labels: readonly string[],
  annotations: readonly Annotation[],
): void {
  const unknown = new Set(dropped);
  for (const label of labels) unknown.delete(label);
  for (const { name } of annotations) {
    unknown.delete(name);
    unknown.delete(`${name}"`);
  }
  const [first] = unknown;
  if (first === undefined) return;
  const alike = labels.filter((label) => label.toLowerCase().includes(first.toLowerCase()));
  throw new InputError(
    `--drop-${side}s names ${quoted(first)}, but no ${side} has that label. ` +
      `Give labels such as ${listed(alike.length > 0 ? alike : labels)}.`,
  );
}
