import { type Dataset, InputError, type Table, type WeighOptions } from "@bicluster/core";
import { changed, type Rows, rowsOf } from "../rows.js";
import { counted, placeOf } from "../wording.js";
import { centerColumns, centerRows, filled } from "./center.js";
import { scaled } from "./scale.js";
import { mostVariable } from "./top-rows.js";

/** Squares of values, and their sums, must stay finite. */
const LARGEST_VALUE = 1e140;

/**
 * The values after the steps that come before the threshold, and those steps in words.
 * Each step works on a row as it is read, so none copies the table.
 */
export function applySteps(table: Table, options: WeighOptions): { rows: Rows; steps: string[] } {
  const { transform, topRows = Infinity, center = "none", scale = "none" } = options;
  const steps: string[] = [];
  let rows = rowsOf(table);
  if (transform === "log") {
    rows = logged(rows, table);
    steps.push("log2(1 + value)");
  }
  const filters = topRows < rows.rowCount;
  if (filters || center !== "none" || scale !== "none") checkFinite(rows, table);
  if (filters) {
    rows = mostVariable(rows, topRows);
    steps.push(`the ${counted(topRows, "most variable row")}`);
  }
  if (center !== "none") {
    if (table.values.layout === "sparse") rows = filled(rows);
    if (center !== "columns") rows = centerRows(rows);
    if (center !== "rows") rows = centerColumns(rows);
    steps.push(`${center === "both" ? "rows and columns" : center} centred`);
  }
  if (scale !== "none") {
    rows = scaled(rows, scale);
    steps.push(scale === "rows" ? "rows scaled" : "scaled");
  }
  return { rows, steps };
}

/** @internal A data set's values as they were when the threshold met them, if it has kept its table. */
export function weighedRows({ table, weighing = {} }: Dataset): Rows | undefined {
  return table && applySteps(table, weighing).rows;
}

function logged(rows: Rows, table: Table): Rows {
  const { columns, values } = rows.reader;
  return changed(rows, (row, count) => {
    for (let at = 0; at < count; at++) {
      if (values[at] < 0) {
        throw new InputError(
          `${placeOf(table, row, columns[at])}: ${values[at]} is negative, so the values may be logarithms already. Leave out --transform log.`,
        );
      }
      values[at] = Math.log2(1 + values[at]);
    }
  });
}

function checkFinite({ rowCount, reader }: Rows, table: Table): void {
  const { columns, values } = reader;
  for (let row = 0; row < rowCount; row++) {
    const count = reader.read(row);
    for (let at = 0; at < count; at++) {
      if (!(Math.abs(values[at]) > LARGEST_VALUE)) continue;
      throw new InputError(
        `${placeOf(table, row, columns[at])}: ${values[at]} is too large for a mean and a variance. Replace it, or mark it as missing with NA.`,
      );
    }
  }
}
