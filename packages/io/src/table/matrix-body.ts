import type { Table } from "@bicluster/core";
import { checkLimit } from "../limits.js";
import { informative } from "../values/annotations.js";
import { Grid } from "../values/grid.js";
import { toLabel } from "../values/labels.js";
import { faultAt, quoted } from "../wording.js";
import { BLANK, type DecimalMark, parseCell } from "./cell.js";
import type { MatrixColumns } from "./matrix-columns.js";
import type { Row } from "./rows.js";
import { fits, ragged } from "./sample.js";

export interface MatrixLayout extends MatrixColumns {
  readonly width: number;
  /** The header's cells, if there is one. */
  readonly names?: readonly string[];
  readonly decimal: DecimalMark;
}

export interface MatrixBody {
  /** The share of the cells that are empty. */
  readonly blankShare: number;
  /** Whether every value that is given is 1 or a mark for it. */
  readonly onesOnly: boolean;
  toTable(blank: number): Table;
}

/** Reads the rows of a matrix whose layout is known. */
export function readMatrixBody(rows: Iterable<Row>, layout: MatrixLayout): MatrixBody {
  const { label, values, width, names, decimal } = layout;
  const columnLabels = values.map((at, column) => toLabel(names?.[at] ?? "") || `${column + 1}`);
  const rowLabels: string[] = [];
  const rowAnnotations = layout.annotations.map((at) => ({
    name: toLabel(names?.[at] ?? "") || `column ${at + 1}`,
    values: [] as string[],
  }));
  const grid = new Grid();
  let blanks = 0;
  let onesOnly = true;
  for (const row of rows) {
    if (!fits(row, width)) throw ragged(row, width);
    const { cells } = row;
    for (let column = 0; column < values.length; column++) {
      const value = parseCell(cells[values[column]], decimal);
      if (value === undefined) throw notNumber(row, values[column], names);
      if (value === BLANK) blanks++;
      else if (onesOnly && value !== 1 && !Number.isNaN(value)) onesOnly = false;
      grid.push(value);
    }
    rowLabels.push((label !== undefined && toLabel(cells[label])) || `${rowLabels.length + 1}`);
    for (const [k, at] of layout.annotations.entries()) {
      rowAnnotations[k].values.push(toLabel(cells[at] ?? ""));
    }
    checkLimit("vertices", rowLabels.length);
    checkLimit("cells", grid.length);
  }
  return {
    blankShare: blanks / grid.length,
    onesOnly,
    toTable: (blank) =>
      grid.toTable({ rowLabels, columnLabels, rowAnnotations: informative(rowAnnotations) }, blank),
  };
}

export function notNumber(row: Row, at: number, names?: readonly string[]): Error {
  const name = names?.[at]?.trim() ? ` (${quoted(names[at])})` : "";
  return faultAt(
    row.line,
    `${quoted(row.cells[at])} in column ${at + 1}${name} is not a number. Correct it, or write ` +
      "NA if it is missing. For labels, give --label-columns or --header.",
  );
}
