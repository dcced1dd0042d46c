// The out.* files of KONECT (Kunegis): `% bip KIND`, `% edges rows columns`, `u v [weight [time]]`.

import type { Table } from "@bicluster/core";
import { headOf, type Text } from "../bytes/text.js";
import { limits } from "../limits.js";
import { Entries } from "../values/entries.js";
import { numbered } from "../values/labels.js";
import { faultAt, grouped, type Remarks, truncated } from "../wording.js";
import { fieldRows, indexAt, valueAt } from "./fields.js";

export function readKonect(text: Text, remarks: Remarks): Table {
  const [first, second] = headOf(text, 2);
  const kind = /^\s*%\s*(a?sym)\b/i.exec(first.text)?.[1];
  if (kind) {
    throw faultAt(
      first.line,
      `a "${kind}" network is not bipartite. Choose a "bip" one, or give --format edge-list ` +
        "to take the two ends of each edge as separate sides.",
    );
  }
  const sizes = /^\s*%\s*(\d+)\s+(\d+)\s+(\d+)\s*$/.exec(second?.text ?? "");
  const [edges, rowLimit, columnLimit] = sizes?.slice(1).map(Number) ?? [
    0,
    limits.vertices,
    limits.vertices,
  ];
  let [rows, columns] = sizes ? [rowLimit, columnLimit] : [0, 0];
  const entries = new Entries();
  for (const line of fieldRows(text, "%")) {
    const row = indexAt(line, 0, "row", rowLimit);
    const column = indexAt(line, 1, "column", columnLimit);
    entries.add(row, column, line.cells.length > 2 ? valueAt(line, 2) : 1);
    rows = Math.max(rows, row + 1);
    columns = Math.max(columns, column + 1);
  }
  entries.checkClaim(rows, columns);
  if (entries.length < edges) {
    throw truncated(
      `line ${second.line} announces ${grouped(edges)} edges, but ${grouped(entries.length)} follow`,
    );
  }
  return entries.toTable(numbered(rows, columns), remarks);
}
