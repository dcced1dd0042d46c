import type { Table } from "@bicluster/core";
import { checkLimit } from "../limits.js";
import { informative } from "../values/annotations.js";
import { Grid } from "../values/grid.js";
import { toLabel } from "../values/labels.js";
import { faultAt, quoted } from "../wording.js";
import { BLANK, type DecimalMark } from "./cell.js";
import type { Cells } from "./cells.js";
import type { MatrixColumns } from "./matrix-columns.js";
import { fieldName } from "./names.js";
import type { Row } from "./rows.js";
import { fits, ragged } from "./sample.js";

export interface MatrixLayout extends MatrixColumns {
  readonly width: number;
  /** A line may lack the cells from here on. By default it may lack none. */
  readonly required?: number;
  readonly decimal: DecimalMark;
  /** The labels of rows and columns that will be dropped, and so may hold anything. */
  readonly unwanted?: { readonly rows?: readonly string[]; readonly columns?: readonly string[] };
}

/** Collects the rows of a matrix whose layout is known. */
export class MatrixBody {
  /** Whether every value that is given is 1 or a mark for it. */
  onesOnly: boolean = true;
  readonly #layout: MatrixLayout;
  readonly #rowLabels: string[] = [];
  readonly #notes: string[][];
  readonly #grid: Grid = new Grid();
  readonly #row: Float64Array;
  #blanks: number = 0;

  constructor(layout: MatrixLayout) {
    this.#layout = layout;
    this.#row = new Float64Array(layout.values.length);
    this.#notes = layout.annotations.map(() => []);
  }

  /** The share of the cells that are empty. */
  get blankShare(): number {
    return this.#blanks / this.#grid.length;
  }

  add(cells: Cells): void {
    const { label, values, annotations, width, required = width, decimal } = this.#layout;
    if (cells.count < required || (cells.count > width && !fits(cells.toRow(), width))) {
      throw ragged(cells.toRow(), width);
    }
    const labels = this.#rowLabels;
    labels.push((label !== undefined && toLabel(cells.cell(label))) || `${labels.length + 1}`);
    const grid = this.#grid;
    const row = this.#row;
    for (let column = 0; column < values.length; column++) {
      cells.writePlainNumber(values[column], decimal, row, column);
      if (Number.isNaN(row[column])) row[column] = this.#unusualValue(cells, column);
    }
    this.onesOnly &&= row.every((value) => value === 1 || Number.isNaN(value));
    grid.pushRow(row);
    for (let k = 0; k < annotations.length; k++) {
      const [notes, cell] = [this.#notes[k], cells.cell(annotations[k])];
      // Sharing the text of the row above spares memory where a column holds few groups.
      notes.push(cell === notes.at(-1) ? notes[notes.length - 1] : toLabel(cell));
    }
    checkLimit("vertices", labels.length);
    checkLimit("cells", grid.length + labels.length * annotations.length);
  }

  /** With `blank` in place of each empty cell. */
  toTable(blank: number): Table {
    const { values, annotations, names } = this.#layout;
    const nameOf = (at: number): string => toLabel(names?.[at] ?? "");
    const rowAnnotations = annotations.map((at, k) => ({
      name: toLabel(fieldName(names, at)),
      values: this.#notes[k],
    }));
    const margins = {
      rowLabels: this.#rowLabels,
      columnLabels: values.map((at, column) => nameOf(at) || `${column + 1}`),
      rowAnnotations: informative(rowAnnotations),
    };
    return this.#grid.toTable(margins, blank);
  }

  #unusualValue(cells: Cells, column: number): number {
    const { decimal, names, unwanted, values } = this.#layout;
    const at = values[column];
    const value = cells.value(at, decimal);
    if (value === BLANK) {
      this.#blanks++;
      this.#grid.markBlank(this.#grid.length + column);
      return Number.NaN;
    }
    if (value !== undefined) return value;
    const isUnwanted =
      unwanted?.rows?.includes(this.#rowLabels[this.#rowLabels.length - 1]) ||
      unwanted?.columns?.includes(toLabel(names?.[at] ?? ""));
    if (isUnwanted) return Number.NaN;
    throw notNumber(cells.toRow(), at, names);
  }
}

export function notNumber(row: Row, at: number, names?: readonly string[]): Error {
  const name = names?.[at]?.trim() ? ` (${quoted(names[at])})` : "";
  return faultAt(
    row.line,
    `${quoted(row.cells[at])} in column ${at + 1}${name} is not a number. Correct it, or write ` +
      "NA if it is missing. For labels, give --label-columns or --header.",
  );
}
