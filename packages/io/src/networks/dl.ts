// UCINET's DL (Borgatti, Everett and Freeman): a full matrix, an edge list or a node list.
import { DenseBuilder, numberedLabels, type Table } from "@bicluster/core";
import { linesOf, type Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import { indexAt, valueAt } from "../formats/fields.js";
import { checkLimit } from "../limits.js";
import type { Row } from "../table/rows.js";
import { UNNAMED, unnamedAt, Vertices } from "../table/vertices.js";
import { Entries } from "../values/entries.js";
import { toLabel } from "../values/labels.js";
import { faultAt, grouped, truncated } from "../wording.js";
import { type DlHeader, type DlSide, dlWords, parseDlHeader } from "./dl-header.js";

export function readDl(source: Text, context: Context): Table {
  const lines = linesOf(source);
  let phrases = "";
  for (let next = lines.next(); !next.done; next = lines.next()) {
    const { text, line } = next.value;
    const [before, ...after] = text.split(/\bdata\s*:/i);
    phrases += `${before}\n`;
    checkLimit("lineLength", phrases.length, "The DL header");
    if (after.length === 0) continue;
    const header = parseDlHeader(phrases);
    const { warnings } = context.remarks;
    if (header.matrices > 1)
      warnings.push(`The file holds ${header.matrices} matrices. Only the first is read.`);
    if (header.isOneMode)
      warnings.push("The network is one-mode. Each node is read as a row and also as a column.");
    function* rows(): Generator<Row> {
      yield { cells: dlWords(after.join(" ")), line };
      for (const more of lines) yield { cells: dlWords(more.text), line: more.line };
    }
    return header.layout === "fullmatrix"
      ? readFullMatrix(rows(), header)
      : readLists(rows(), header, context);
  }
  throw truncated("no DATA: follows the header");
}

/** Rows may be wrapped over lines. */
function readFullMatrix(lines: Iterable<Row>, header: DlHeader): Table {
  const [rows, columns] = header.sides;
  const cells = rows.count * columns.count;
  checkLimit("cells", cells, "The DL header's size");
  const claim = `the header announces ${grouped(rows.count)} × ${grouped(columns.count)} values`;
  const rowLabels: string[] = [];
  const columnLabels: string[] = [];
  const values = new DenseBuilder();
  const fillDiagonal = (): void => {
    if (header.lacksDiagonal && values.length % (columns.count + 1) === 0) values.push(0);
  };
  fillDiagonal();
  for (const line of lines) {
    for (const [at, word] of line.cells.entries()) {
      if (values.length === cells) {
        if (header.matrices > 1) break;
        throw faultAt(line.line, `${claim}, but more follow. Correct NR and NC.`);
      }
      if (columns.isEmbedded && columnLabels.length < columns.count)
        columnLabels.push(toLabel(word));
      else if (rows.isEmbedded && rowLabels.length * columns.count <= values.length) {
        rowLabels.push(toLabel(word));
      } else {
        values.push(valueAt(line, at));
        fillDiagonal();
      }
    }
  }
  if (values.length < cells) throw truncated(`${claim}, but ${grouped(values.length)} follow`);
  return values.toTable({
    rowLabels: completed(rows.isEmbedded ? rowLabels : rows.labels, rows),
    columnLabels: completed(columns.isEmbedded ? columnLabels : columns.labels, columns),
  });
}

function readLists(lines: Iterable<Row>, { layout, sides }: DlHeader, context: Context): Table {
  const names = sides.map(({ labels }) => {
    const vertices = new Vertices();
    for (const label of labels) vertices.numberOf(label);
    return vertices;
  });
  const memberAt = (line: Row, at: number, side: number): number => {
    const { count, isEmbedded } = sides[side];
    const noun = side === 0 ? "row" : "column";
    if (!isEmbedded) return indexAt(line, at, noun, count);
    const member = names[side].numberOf(line.cells[at] ?? "");
    if (member === UNNAMED) throw unnamedAt(line.line, at);
    if (member < count) return member;
    throw faultAt(
      line.line,
      `the header announces ${grouped(count)} ${noun}s, but more are named. Correct it.`,
    );
  };
  const entries = new Entries();
  for (const line of lines) {
    const { cells } = line;
    // An exclamation mark ends a matrix.
    if (cells[0] === "!") break;
    if (cells.length === 0) continue;
    const row = memberAt(line, 0, 0);
    if (layout === "nodelist") {
      for (let at = 1; at < cells.length; at++) entries.add(row, memberAt(line, at, 1), 1);
    } else if (cells.length > 1) {
      entries.add(row, memberAt(line, 1, 1), cells.length > 2 ? valueAt(line, 2) : 1);
    }
  }
  entries.checkClaim(sides[0].count, sides[1].count);
  const [rowLabels, columnLabels] = sides.map((side, at) =>
    completed(side.isEmbedded ? names[at].labels : side.labels, side),
  );
  return entries.toTable({ rowLabels, columnLabels }, context);
}

/** Members that nothing names get their number. */
function completed(labels: readonly string[], { count }: DlSide): string[] {
  return numberedLabels(count).map((number, at) => labels[at] || number);
}
