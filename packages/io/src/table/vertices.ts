import { checkLimit } from "../limits.js";
import { toLabel } from "../values/labels.js";
import { faultAt, quoted, type Remarks } from "../wording.js";
import type { Row } from "./rows.js";

/** Longer lists come from programs, which spell a name in one way. */
const MOST_TYPED_NAMES = 50_000;

/** One side of an edge list, numbered in the order of first mention. */
export class Vertices {
  readonly labels: string[] = [];
  readonly #numbers: Map<string, number> = new Map();

  numberOf({ cells, line }: Row, at: number): number {
    const cell = cells[at] ?? "";
    const known = this.#numbers.get(cell);
    if (known !== undefined) return known;
    const label = toLabel(cell);
    if (label === "") {
      throw faultAt(
        line,
        `column ${at + 1} is empty, but a pair needs two names. Complete or remove the line.`,
      );
    }
    const number = this.#numbers.get(label) ?? this.labels.push(label) - 1;
    checkLimit("vertices", this.labels.length);
    this.#numbers.set(label, number);
    return number;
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
}
