import { checkLimit } from "../limits.js";
import type { Remarks } from "../remarks.js";
import { toLabel } from "../values/labels.js";
import { faultAt, quoted } from "../wording.js";
import type { Cells } from "./cells.js";
import { CodedText } from "./codes.js";
import { NameIndex, UNKNOWN } from "./name-index.js";

/** Longer lists come from programs, which spell a name in one way. */
const MOST_TYPED_NAMES = 50_000;
export const UNNAMED = -1;

const SPACE = 32;
/** From this length on, V8 makes a slice a view that keeps its whole text alive. */
const SHORTEST_VIEW = 13;

/** One side of a list of pairs, numbered in the order of first mention. */
export class Vertices {
  readonly #index: NameIndex = new NameIndex();
  readonly #single: CodedText = new CodedText();
  readonly labels: readonly string[] = this.#index.names;

  /** The number of the name in a cell, or `UNNAMED` if the cell is blank. */
  numberAt(cells: Cells, at: number): number {
    const { bounds, count } = cells;
    return at < count ? this.#numberOf(cells, bounds[2 * at], bounds[2 * at + 1]) : UNNAMED;
  }

  numberOf(name: string): number {
    this.#single.setText(name);
    return this.#numberOf(this.#single, 0, name.length);
  }

  /** Case can matter, as in gene symbols, so such names stay apart and the user is told. */
  warnOfLookalikes({ warnings }: Remarks): void {
    if (this.labels.length > MOST_TYPED_NAMES) return;
    const seen = new Map<string, string>();
    for (const label of this.labels) {
      const key = label.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").replace(/\.0?$/, "");
      const earlier = seen.get(key);
      if (earlier !== undefined) {
        warnings.push(
          `${quoted(earlier)} and ${quoted(label)} are read as two names. If they are one, spell them alike.`,
        );
        return;
      }
      seen.set(key, label);
    }
  }

  #numberOf(source: CodedText, start: number, end: number): number {
    if (start === end) return UNNAMED;
    const index = this.#index;
    const known = index.find(source, start, end);
    if (known !== UNKNOWN) return known;
    const name = source.text.slice(start, end);
    const isLabel =
      index.wasAscii &&
      name.length < SHORTEST_VIEW &&
      Math.min(source.codes[start], source.codes[end - 1]) > SPACE;
    const label = isLabel ? name : toLabel(name);
    if (!isLabel && label !== name) return this.numberOf(label);
    checkLimit("vertices", this.labels.length + 1);
    return index.addLast(label);
  }
}

export function unnamedAt(line: number, at: number): Error {
  return faultAt(
    line,
    `column ${at + 1} is empty, but a pair needs two names. Complete or remove the line.`,
  );
}
