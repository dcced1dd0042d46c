import type { Rows } from "./rows.js";

export interface Census {
  readonly present: number;
  readonly missing: number;
  readonly nonZero: number;
  readonly least: number;
  readonly greatest: number;
  /** Whether every value is −1, 0 or 1. */
  readonly signsOnly: boolean;
}

export function takeCensus({ rowCount, reader }: Rows): Census {
  const { values } = reader;
  let [listed, missing, nonZero, least, greatest] = [0, 0, 0, Infinity, -Infinity];
  let signsOnly = true;
  for (let row = 0; row < rowCount; row++) {
    const count = reader.read(row);
    listed += count;
    for (let at = 0; at < count; at++) {
      const value = values[at];
      if (value < least) least = value;
      if (value > greatest) greatest = value;
      if (Number.isNaN(value)) missing++;
      else if (value !== 0) {
        nonZero++;
        signsOnly &&= Math.abs(value) === 1;
      }
    }
  }
  return { present: listed - missing, missing, nonZero, least, greatest, signsOnly };
}
