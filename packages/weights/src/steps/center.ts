import { InputError } from "@bicluster/core";
import { changed, type Rows } from "../rows.js";
import { grouped } from "../wording.js";
import { rowMoments } from "./moments.js";

/** Centring gives every unlisted pair a value of its own. This many take about a gigabyte. */
const MOST_CELLS_TO_FILL = 4e7;
/** A difference this small beside its terms is rounding, which scaling must not blow up. */
const ROUNDING = 1e-12;

/** Lists every pair of the rows that count, the unlisted ones as 0. */
export function filled(rows: Rows): Rows {
  const { columnCount, cells, setAside, reader } = rows;
  if (cells > MOST_CELLS_TO_FILL) {
    throw new InputError(
      `Centring would fill all ${grouped(cells)} cells of this sparse table. ` +
        `Give --top-rows ${Math.ceil(MOST_CELLS_TO_FILL / columnCount / 2)}, or leave it uncentred and try --preset network.`,
    );
  }
  const columns = new Int32Array(columnCount).map((_, column) => column);
  const values = new Float64Array(columnCount);
  const read = (row: number): number => {
    if (setAside?.[row]) return 0;
    values.fill(0);
    const count = reader.read(row);
    for (let at = 0; at < count; at++) values[reader.columns[at]] = reader.values[at];
    return columnCount;
  };
  return { ...rows, reader: { columns, values, read } };
}

/** Takes rows that list every pair, as `centerColumns` does. */
export function centerRows(rows: Rows): Rows {
  const { mean } = rowMoments(rows);
  const { values } = rows.reader;
  return changed(rows, (row, count) => {
    for (let at = 0; at < count; at++) values[at] = difference(values[at], mean[row]);
  });
}

export function centerColumns(rows: Rows): Rows {
  const { values } = rows.reader;
  const [mean, seen] = [new Float64Array(rows.columnCount), new Int32Array(rows.columnCount)];
  for (let row = 0; row < rows.rowCount; row++) {
    const count = rows.reader.read(row);
    for (let at = 0; at < count; at++) {
      if (!Number.isNaN(values[at])) mean[at] += (values[at] - mean[at]) / ++seen[at];
    }
  }
  return changed(rows, (_row, count) => {
    for (let at = 0; at < count; at++) values[at] = difference(values[at], mean[at]);
  });
}

function difference(value: number, mean: number): number {
  return Math.abs(value - mean) <= ROUNDING * Math.abs(mean) ? 0 : value - mean;
}
