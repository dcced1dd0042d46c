// The Broad Institute's GCT: `#1.2`, the sizes, then Name, Description and the samples.

import type { Annotation, Table } from "@bicluster/core";
import { linesOf, type Text } from "../bytes/text.js";
import { checkLimit } from "../limits.js";
import { MatrixBody } from "../table/matrix-body.js";
import { usedLength, words } from "../table/rows.js";
import { informative } from "../values/annotations.js";
import { toLabel } from "../values/labels.js";
import { faultAt, grouped, truncated } from "../wording.js";
import { countAt, scanTabRows, tabRow } from "./fields.js";

export function readGct(text: Text): Table {
  const lines = linesOf(text);
  const [version, second, third] = [1, 2, 3].map(() => lines.next().value);
  if (!/^\s*#1\.[23]\b/.test(version.text)) {
    throw faultAt(
      version.line,
      "a GCT file starts with #1.2. Add that line, or give another --format.",
    );
  }
  if (!third) throw truncated("the sizes or the header are missing");
  const sizes = { cells: words(second.text), line: second.line };
  const rows = countAt(sizes, 0, "the number of rows");
  const samples = countAt(sizes, 1, "the number of samples");
  checkLimit("cells", rows * samples, `The size on line ${sizes.line}`);
  // Version 1.3 also counts its annotation columns and rows.
  const [extraColumns, extraRows] = version.text.includes("1.3")
    ? [2, 3].map((at) => countAt(sizes, at, "the number of annotations"))
    : [1, 0];
  const header = tabRow(third);
  const width = 1 + extraColumns + samples;
  if (usedLength(header) !== width) {
    throw faultAt(
      header.line,
      `the header has ${usedLength(header)} cells, but ${grouped(samples)} samples make ${grouped(width)}. ` +
        `Separate cells by tabs, or correct line ${sizes.line}.`,
    );
  }
  const values = Array.from({ length: samples }, (_, at) => width - samples + at);
  const annotations = Array.from({ length: extraColumns }, (_, at) => at + 1);
  const names = header.cells;
  const body = new MatrixBody({ label: 0, values, annotations, width, names, decimal: "point" });
  const columnAnnotations: Annotation[] = [];
  scanTabRows(text, header.line, (cells) => {
    if (columnAnnotations.length === extraRows) return body.add(cells);
    const notes = values.map((at) => toLabel(cells.cell(at)));
    columnAnnotations.push({ name: toLabel(cells.cell(0)), values: notes });
  });
  const table = body.toTable(Number.NaN);
  const found = table.rowLabels.length;
  const claim = `${grouped(rows)} rows are announced, but ${grouped(found)} follow`;
  if (found < rows) throw truncated(`on line ${sizes.line}, ${claim}`);
  if (found > rows) throw faultAt(sizes.line, `${claim}. Correct the sizes.`);
  return { ...table, columnAnnotations: informative(columnAnnotations) };
}
