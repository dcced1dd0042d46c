import type { Remarks } from "../remarks.js";
import { Entries } from "../values/entries.js";
import { counted } from "../wording.js";
import { BLANK, type DecimalMark, isBlank } from "./cell.js";
import type { Cells } from "./cells.js";
import type { Descriptions } from "./descriptions.js";
import type { EdgeColumns } from "./edge-columns.js";
import { notNumber } from "./matrix-body.js";
import { namesTotal } from "./names.js";
import { type Row, usedLength } from "./rows.js";
import { ragged } from "./sample.js";
import { UNNAMED, unnamedAt, Vertices } from "./vertices.js";

export interface PairLayout extends EdgeColumns {
  readonly width: number;
  readonly names?: readonly string[];
  readonly decimal: DecimalMark;
  /** What an empty value stands for. */
  readonly blank: number;
  /** Records may lack a field, such as a sale to an unknown customer. Bare pairs may not. */
  readonly mayLackNames: boolean;
}

/** Two names, a value and a time. */
export const LONGEST_PAIR = 4;

/** Collects the lines of a list of pairs whose layout is known. */
export class Pairs {
  readonly rows: Vertices = new Vertices();
  readonly columns: Vertices = new Vertices();
  readonly entries: Entries = new Entries();
  hasNegatives: boolean = false;
  readonly #layout: PairLayout;
  readonly #descriptions: Descriptions;
  readonly #totals: number[] = [];
  readonly #unnamed = { count: 0, firstLine: 0 };
  #shortRows: number = 0;
  #firstOverlong: number | undefined;
  #lastIfShort: Row | undefined;

  constructor(layout: PairLayout, descriptions: Descriptions) {
    this.#layout = layout;
    this.#descriptions = descriptions;
  }

  add(cells: Cells): void {
    const { ends, width, mayLackNames } = this.#layout;
    const isOdd = cells.count !== width || mayLackNames;
    const lacking = isOdd ? ends.find((at) => isBlank(cells.cell(at))) : undefined;
    const column = lacking === undefined ? this.columns.numberAt(cells, ends[1]) : UNNAMED;
    const row = column === UNNAMED ? UNNAMED : this.rows.numberAt(cells, ends[0]);
    if (row === UNNAMED) {
      this.#leaveOut(cells, lacking ?? ends[column === UNNAMED ? 1 : 0]);
      return;
    }
    this.#lastIfShort = cells.count < width && ++this.#shortRows === 1 ? cells.toRow() : undefined;
    const value = this.#valueOf(cells);
    if (value < 0) this.hasNegatives = true;
    this.entries.add(row, column, value);
    this.#descriptions.add(cells, row, column);
  }

  finish({ warnings }: Remarks): void {
    // Values are optional, but a file whose last line alone lacks one was cut short.
    if (this.#lastIfShort && this.entries.length > 2) {
      throw ragged(this.#lastIfShort, this.#layout.width);
    }
    const { count, firstLine } = this.#unnamed;
    if (this.#totals.length > 0) {
      warnings.push(`Left out line ${this.#totals.slice(0, 5).join(", ")}, which holds a total.`);
    }
    if (this.#firstOverlong !== undefined) {
      warnings.push(
        `Line ${this.#firstOverlong} holds more than a pair, and the rest is not used. ` +
          "If the lines are lists of items, give --format baskets.",
      );
    }
    if (count > 0) {
      warnings.push(
        `Left out ${counted(count, "line")} with no name for the row or the column, from line ${firstLine} on.`,
      );
    }
  }

  #leaveOut(cells: Cells, lacking: number): void {
    const { width, mayLackNames } = this.#layout;
    if (namesTotal(cells.cell(0))) this.#totals.push(cells.line);
    else if (!mayLackNames || cells.count < width) throw unnamedAt(cells.line, lacking);
    else if (this.#unnamed.count++ === 0) this.#unnamed.firstLine = cells.line;
  }

  #valueOf(cells: Cells): number {
    const { value: at, width, names, decimal, blank } = this.#layout;
    const used = cells.count > width ? usedLength(cells.toRow()) : cells.count;
    if (used > width && names) throw ragged(cells.toRow(), width);
    if (used > Math.max(width, LONGEST_PAIR)) this.#firstOverlong ??= cells.line;
    if (at === undefined || at >= (at < width ? cells.count : used)) return 1;
    const value = cells.value(at, decimal);
    if (value !== undefined) return value === BLANK ? blank : value;
    throw used > width ? ragged(cells.toRow(), width) : notNumber(cells.toRow(), at, names);
  }
}
