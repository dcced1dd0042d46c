import type { Rows } from "../rows.js";
import { rowMoments } from "./moments.js";

/** Variances that agree to this many digits are equal, whatever the order of their sums. */
const DIGITS = 12;

/** Sets aside all but the `kept` rows of highest variance. Of equal ones, the first are kept. */
export function mostVariable(rows: Rows, kept: number): Rows {
  const { rowCount, columnCount, reader } = rows;
  const variance = rowMoments(rows).variance.map((value) => Number(value.toPrecision(DIGITS)));
  const order = [...variance.keys()].sort((one, other) => variance[other] - variance[one]);
  const setAside = new Uint8Array(rowCount).fill(1);
  for (const row of order.slice(0, kept)) setAside[row] = 0;
  const read = (row: number): number => (setAside[row] ? 0 : reader.read(row));
  return {
    ...rows,
    setAside,
    cells: kept * columnCount,
    reader: { columns: reader.columns, values: reader.values, read },
  };
}
