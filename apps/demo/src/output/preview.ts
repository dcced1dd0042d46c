import { RowReader, type Table } from "@bicluster/core";
import { formatNumber } from "@bicluster/plot";
import { byId, element } from "../dom.js";

const ROWS = 5;
const COLUMNS = 6;
const ANNOTATIONS = 3;

/** The table's top left corner, with labels, annotations and values each set in their own way. */
export function showPreview(table: Table | undefined): void {
  byId("preview").hidden = !table;
  if (!table) return;
  const notes = table.rowAnnotations.slice(0, ANNOTATIONS);
  const columns = table.columnLabels.slice(0, COLUMNS);
  const label = (text: string): HTMLElement => element("th", {}, text);
  const note = (text: string): HTMLElement => element("td", { className: "annotation" }, text);
  const more = table.columnLabels.length > COLUMNS ? ["…"] : [];
  const lines = [
    [note(""), ...notes.map(({ name }) => note(name)), ...[...columns, ...more].map(label)],
    ...table.columnAnnotations
      .slice(0, ANNOTATIONS)
      .map(({ name, values }) =>
        [name, ...notes.map(() => ""), ...values.slice(0, COLUMNS)].map(note),
      ),
    ...table.rowLabels
      .slice(0, ROWS)
      .map((text, row) => [
        label(text),
        ...notes.map(({ values }) => note(values[row])),
        ...columns.map((_, column) => element("td", {}, textOf(valueAt(table, row, column)))),
      ]),
  ];
  byId("preview").replaceChildren(
    element("table", {}, ...lines.map((cells) => element("tr", {}, ...cells))),
  );
}

/** `NaN` where it is missing, and nothing for a pair that a sparse table does not list. */
export function valueAt(table: Table, row: number, column: number): number | undefined {
  const reader = new RowReader(table);
  const at = reader.columns.subarray(0, reader.read(row)).indexOf(column);
  return at < 0 ? undefined : reader.values[at];
}

function textOf(value: number | undefined): string {
  if (value === undefined) return "·";
  return Number.isNaN(value) ? "missing" : formatNumber(value);
}
