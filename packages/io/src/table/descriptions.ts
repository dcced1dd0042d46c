import type { Annotation } from "@bicluster/core";
import { informative } from "../values/annotations.js";
import { toLabel } from "../values/labels.js";
import type { Cells } from "./cells.js";
import { fieldName } from "./names.js";
import type { Row } from "./rows.js";

/** The share of lines that may disagree, as when a product was renamed. */
const MOST_CONFLICTS = 0.05;

/** A column of a long table that says the same whenever one row, or one column, is named. */
export interface Dependent {
  readonly at: number;
  readonly name: string;
  /** 0 if it describes the rows, and 1 for the columns. */
  readonly side: number;
}

/** Judges from the sample which of the `others` depend on an end, like a product's description. */
export function findDependents(
  body: readonly Row[],
  names: readonly string[],
  ends: readonly number[],
  others: readonly number[],
): Dependent[] {
  return others.flatMap((at) => {
    const side = ends.findIndex((end) => {
      const first = new Map<string, string>();
      const conflicts = body.filter(({ cells }) => {
        if (!first.has(cells[end])) first.set(cells[end], cells[at]);
        return first.get(cells[end]) !== cells[at];
      });
      const repeats = body.length - first.size;
      return repeats > 0 && conflicts.length <= MOST_CONFLICTS * repeats;
    });
    return side < 0 ? [] : [{ at, side, name: toLabel(fieldName(names, at)) }];
  });
}

/** Keeps what such columns say at the first mention of each row and column. */
export class Descriptions {
  readonly #found: (Dependent & { values: string[]; conflicts: number })[];
  #lines: number = 0;

  constructor(dependents: readonly Dependent[]) {
    this.#found = dependents.map((dependent) => ({ ...dependent, values: [], conflicts: 0 }));
  }

  add(cells: Cells, row: number, column: number): void {
    this.#lines++;
    for (let k = 0; k < this.#found.length; k++) {
      const found = this.#found[k];
      const vertex = found.side === 0 ? row : column;
      const cell = cells.cell(found.at);
      if (vertex === found.values.length) found.values.push(toLabel(cell));
      else if (found.values[vertex] !== cell.trim()) found.conflicts++;
    }
  }

  toAnnotations(side: number): Annotation[] {
    const kept = this.#found.filter(
      (found) => found.side === side && found.conflicts <= MOST_CONFLICTS * this.#lines,
    );
    return informative(kept.map(({ name, values }) => ({ name, values })));
  }
}
