import type { Table } from "@bicluster/core";
import type { Context } from "../context.js";
import { checkLimit } from "../limits.js";
import { reportHeading } from "../table/heading.js";
import type { Sample } from "../table/sample.js";
import { UNNAMED, Vertices } from "../table/vertices.js";
import { Entries } from "../values/entries.js";
import { toLabel } from "../values/labels.js";
import { isPadding, splitList } from "./items.js";
import type { BasketLayout } from "./layout.js";

/** Each line is a row, and each item a column. */
export function readBaskets(sample: Sample, layout: BasketLayout, context: Context): Table {
  const { titles = [], header, label, items: first, listSeparator } = layout;
  const { remarks } = context;
  reportHeading({ above: titles, header, body: [] }, remarks);
  remarks.notes.push(label === undefined ? "numbered in order" : `named in column ${label + 1}`);
  if (listSeparator) remarks.notes.push(`items listed in column ${first + 1}`);
  const rowLabels: string[] = [];
  const items = new Vertices();
  const entries = new Entries();
  const add = (item: number): void => {
    if (item !== UNNAMED) entries.add(rowLabels.length, item, 1);
  };
  sample.scanFrom(layout.line, (cells) => {
    if (listSeparator) {
      for (const item of splitList(cells.cell(first), listSeparator)) add(items.numberOf(item));
    } else {
      for (let at = first; at < cells.count; at++) {
        const couldPad = /n/i.test(cells.text[cells.bounds[2 * at]] ?? "");
        if (!couldPad || !isPadding(cells.cell(at))) add(items.numberAt(cells, at));
      }
    }
    const name = label === undefined ? "" : toLabel(cells.cell(label));
    checkLimit("vertices", rowLabels.push(name || `${rowLabels.length + 1}`));
  });
  items.warnOfLookalikes(remarks);
  return entries.toTable({ rowLabels, columnLabels: items.labels }, context);
}
