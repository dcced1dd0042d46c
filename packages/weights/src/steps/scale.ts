import { changed, type Rows } from "../rows.js";
import { pooled, rowMoments } from "./moments.js";

/** Values that do not vary stay as they are. */
export function scaled(rows: Rows, by: "rows" | "all"): Rows {
  const moments = rowMoments(rows);
  const variance =
    by === "rows" ? moments.variance : moments.variance.fill(pooled(moments).variance);
  const { values } = rows.reader;
  return changed(rows, (row, count) => {
    const deviation = Math.sqrt(variance[row]) || 1;
    for (let at = 0; at < count; at++) values[at] /= deviation;
  });
}
