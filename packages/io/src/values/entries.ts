import { InputError, type Labels, SparseBuilder, type Table } from "@bicluster/core";
import type { Context } from "../context.js";
import { checkLimit, limits } from "../limits.js";
import { counted, grouped } from "../wording.js";

/** Vertices that no entry mentions cost memory but no bytes, so their number is limited too. */
const SPARE_VERTICES = 1_000_000;
const VERTICES_PER_ENTRY = 10;

/** The listed pairs of a sparse file, in any order and with repeats. */
export class Entries {
  readonly #pairs: SparseBuilder = new SparseBuilder();

  get length(): number {
    return this.#pairs.length;
  }

  add(row: number, column: number, value: number): void {
    if (this.length === limits.cells) checkLimit("cells", this.length + 1);
    this.#pairs.add(row, column, value);
  }

  /** Call this before making a label for each vertex that a header claims. */
  checkClaim(rows: number, columns: number): void {
    const size = `The size ${grouped(rows)} × ${grouped(columns)}`;
    checkLimit("vertices", rows + columns, size);
    if (rows + columns <= SPARE_VERTICES + VERTICES_PER_ENTRY * this.length) return;
    throw new InputError(
      `${size} is out of all proportion to the file's ${counted(this.length, "pair")}. ` +
        "Correct the size, or give the pairs alone as an edge list.",
    );
  }

  /** A repeated pair keeps its largest value or the sum, so the order of lines does not matter. */
  toTable(labels: Labels, { remarks, options: { repeats } }: Context): Table {
    const { notes, warnings, choices } = remarks;
    let merged = 0;
    let conflicts = 0;
    const table = this.toMergedTable(labels, (held, value) => {
      merged++;
      if (!Object.is(held, value)) conflicts++;
      if (Number.isNaN(held) || Number.isNaN(value)) return Number.isNaN(held) ? value : held;
      return repeats === "sum" ? held + value : Math.max(held, value);
    });
    if (merged === 0) return table;
    choices.hasRepeats = true;
    notes.push(`${counted(merged, "repeat")} ${repeats === "sum" ? "added up" : "merged"}`);
    if (conflicts > 0 && repeats === undefined) {
      warnings.push(
        "Some pairs are repeated with another value. Each keeps its largest; --repeats sum adds them up.",
      );
    }
    return table;
  }

  toMergedTable(labels: Labels, merge: (held: number, value: number) => number): Table {
    return this.#pairs.toTable(labels, merge);
  }
}
