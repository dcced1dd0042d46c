import { InputError } from "@bicluster/core";
import { BLANK, parseCell } from "../table/cell.js";
import { quoted } from "../wording.js";

/** The edge attributes that hold a value, in order of preference. */
const WEIGHT_NAMES: readonly string[] = ["weight", "value"];

/** The value of an edge with these attributes: 1 unless one of them gives it. */
export function weightOf(attributes: ReadonlyMap<string, string>): number {
  for (const wanted of WEIGHT_NAMES) {
    for (const [name, text] of attributes) {
      if (name.toLowerCase() !== wanted) continue;
      const value = parseCell(text, "point");
      if (value !== undefined) return value === BLANK ? 1 : value;
      if (wanted === "weight") {
        throw new InputError(`An edge's weight is ${quoted(text)}. Give a number.`);
      }
    }
  }
  return 1;
}
