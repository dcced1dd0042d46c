import { checkTable, type Table } from "@bicluster/core";
import { type Census, takeCensus } from "../census.js";
import { marksPresence } from "../edge-rule.js";
import { rowsOf } from "../rows.js";
import { pooled, rowMoments } from "../steps/moments.js";

/** What the presets look at. It holds no label, so no recipe can read a class. */
export interface Profile extends Census {
  readonly rows: number;
  readonly columns: number;
  /** The share of the cells, missing ones aside, that are not 0. */
  readonly fill: number;
  /** Whether the default edge rule takes any value above 0 for an edge. */
  readonly marksPresence: boolean;
  mean(): number;
}

export function profileOf(table: Table): Profile {
  checkTable(table);
  const rows = rowsOf(table);
  const census = takeCensus(rows);
  return {
    ...census,
    rows: rows.rowCount,
    columns: rows.columnCount,
    fill: census.nonZero / (rows.cells - census.missing || 1),
    marksPresence: marksPresence(rows, census),
    mean: () => pooled(rowMoments(rows)).mean,
  };
}
