import type { Table } from "@bicluster/core";
import { countLines, headOf, type Text } from "../bytes/text.js";
import type { ReadOptions } from "../read-options.js";
import type { Remarks } from "../wording.js";
import { readEdgeList } from "./edge-list.js";
import { findHeading } from "./heading.js";
import { readMatrix } from "./matrix.js";
import { rowsOf } from "./rows.js";
import { type RowSource, takeSample } from "./sample.js";
import { describeSeparator, detectSeparator } from "./separator.js";
import { detectTableKind, type TableKind } from "./table-kind.js";

export interface TableContent {
  readonly table: Table;
  readonly format: TableKind["format"];
}

/** Splits text into cells, from the first line that is not to be skipped. */
export function splitText(text: Text, options: ReadOptions, remarks: Remarks): RowSource {
  // Excel reads and writes a first line that names the separator.
  const [first] = headOf(text, 1);
  const declared = /^"?sep=([^"])"?\1*\s*$/i.exec(first.text)?.[1];
  const rest = after(text, Math.max(options.skip ?? 0, declared ? first.line : 0));
  const separator = options.separator ?? declared ?? detectSeparator(headOf(rest, 90));
  remarks.notes.push(describeSeparator(separator));
  return {
    rows: { [Symbol.iterator]: () => rowsOf(rest, separator) },
    separator,
    countLines: () => countLines(rest),
  };
}

export function readRows(source: RowSource, options: ReadOptions, remarks: Remarks): TableContent {
  const sample = takeSample(source);
  const heading = findHeading(sample, options.header);
  const { format, inDoubt }: TableKind =
    options.format === "matrix" || options.format === "edge-list"
      ? { format: options.format }
      : detectTableKind(sample, heading, options);
  const [read, other] = format === "matrix" ? [readMatrix, "edge-list"] : [readEdgeList, "matrix"];
  const table = read(sample, heading, options, remarks);
  if (inDoubt) remarks.notes.push(`--format ${other} reads it the other way`);
  return { table, format };
}

function after(source: Text, skip: number): Text {
  if (skip === 0) return source;
  return {
    *[Symbol.iterator](): ReturnType<Text[typeof Symbol.iterator]> {
      for (const block of source) {
        const lines =
          block.line > skip ? [block.text] : block.text.split("\n").slice(skip + 1 - block.line);
        if (lines.length > 0)
          yield { text: lines.join("\n"), line: Math.max(block.line, skip + 1) };
      }
    },
  };
}
