// The out.* files of KONECT (Kunegis): `% bip KIND`, `% edges rows columns`, `u v [weight [time]]`.
import { eachValue, SparseBuilder, type Table } from "@bicluster/core";
import { headOf, type Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import { limits } from "../limits.js";
import type { Cells } from "../table/cells.js";
import { Entries } from "../values/entries.js";
import { numbered } from "../values/labels.js";
import { faultAt, grouped, truncated } from "../wording.js";
import { indexIn, scanFields, valueIn } from "./fields.js";

export function readKonect(text: Text, context: Context): Table {
  const [first, second] = headOf(text, 2);
  const kind = /^\s*%\s*(a?sym)\b/i.exec(first.text)?.[1];
  if (kind) {
    throw faultAt(
      first.line,
      `a "${kind}" network is not bipartite. Choose a "bip" one, or give --format edge-list ` +
        "to take the two ends of each edge as separate sides.",
    );
  }
  const isDynamic = /\bdynamic\b/i.test(first.text);
  const sizes = /^\s*%\s*(\d+)\s+(\d+)\s+(\d+)\s*$/.exec(second?.text ?? "");
  const [edges, rowLimit, columnLimit] = sizes?.slice(1).map(Number) ?? [
    0,
    limits.vertices,
    limits.vertices,
  ];
  let [rows, columns] = sizes ? [rowLimit, columnLimit] : [0, 0];
  const entries = new Entries();
  scanFields(text, "%", (cells) => {
    const row = indexIn(cells, 0, "row", rowLimit);
    const column = indexIn(cells, 1, "column", columnLimit);
    const value = cells.count > 2 ? valueIn(cells, 2) : 1;
    entries.add(row, column, isDynamic ? timedEvent(cells, value) : value);
    rows = Math.max(rows, row + 1);
    columns = Math.max(columns, column + 1);
  });
  entries.checkClaim(rows, columns);
  if (entries.length < edges) {
    throw truncated(
      `line ${second.line} announces ${grouped(edges)} edges, but ${grouped(entries.length)} follow`,
    );
  }
  if (!isDynamic) return entries.toTable(numbered(rows, columns), context);
  context.remarks.notes.push("as it stands after its last change");
  return standingPairs(entries.toMergedTable(numbered(rows, columns), laterEvent));
}

/** The size tells when the pair was added or removed, and the sign which of the two. */
function timedEvent(cells: Cells, change: number): number {
  const time = cells.count > 3 ? Math.max(0, valueIn(cells, 3) || 0) : 0;
  return change < 0 ? -(time + 1) : time + 1;
}

function laterEvent(held: number, event: number): number {
  return Math.abs(event) >= Math.abs(held) ? event : held;
}

function standingPairs(lastEvents: Table): Table {
  const pairs = new SparseBuilder();
  eachValue(lastEvents, (row, column, event) => {
    if (event > 0) pairs.add(row, column, 1);
  });
  return pairs.toTable(lastEvents);
}
