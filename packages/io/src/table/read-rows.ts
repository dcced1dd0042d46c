import type { Table } from "@bicluster/core";
import { findBasketLayout, warnOfItemNumbers } from "../baskets/layout.js";
import { readBaskets } from "../baskets/read-baskets.js";
import { headOf, type Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import { readEdgeList } from "./edge-list.js";
import { findHeading } from "./heading.js";
import { readMatrix } from "./matrix.js";
import { rowsOf } from "./rows.js";
import { type RowSource, takeSample } from "./sample.js";
import { scanText } from "./scan.js";
import { describeSeparator, detectItemSeparator, detectSeparator } from "./separator.js";
import { detectTableKind, type TableKind } from "./table-kind.js";

export interface TableContent {
  readonly table: Table;
  readonly format: TableKind["format"] | "baskets";
}

/** Splits text into cells, from the first line that is not to be skipped. */
export function splitText(text: Text, { options, remarks }: Context): RowSource {
  // Excel reads and writes a first line that names the separator.
  const [first] = headOf(text, 1);
  const declared = /^"?sep=([^"])"?\1*\s*$/i.exec(first.text)?.[1];
  const rest = after(text, Math.max(options.skip ?? 0, declared ? first.line : 0));
  const detect = options.format === "baskets" ? detectItemSeparator : detectSeparator;
  const separator = options.separator ?? declared ?? detect(headOf(rest, 90));
  remarks.notes.push(describeSeparator(separator));
  return {
    rows: { [Symbol.iterator]: () => rowsOf(rest, separator) },
    scan: scanText(rest, separator),
    separator,
    size: text.size,
    countLines: text.countLines,
  };
}

export function readRows(source: RowSource, context: Context): TableContent {
  const { options, remarks } = context;
  const sample = takeSample(source);
  const namesColumns =
    (options.rowsFrom ?? options.columnsFrom ?? options.valuesFrom) !== undefined;
  const given = options.format ?? (namesColumns ? "edge-list" : undefined);
  const isSettled = given === "matrix" || given === "edge-list";
  const baskets = isSettled ? undefined : findBasketLayout(sample, options);
  if (baskets) return { table: readBaskets(sample, baskets, context), format: "baskets" };
  const heading = findHeading(sample, options.header);
  const { format, inDoubt }: TableKind = isSettled
    ? { format: given }
    : namesColumns
      ? { format: "edge-list" }
      : detectTableKind(sample, heading, options);
  const [read, other] = format === "matrix" ? [readMatrix, "edge-list"] : [readEdgeList, "matrix"];
  const table = read(sample, heading, context);
  if (inDoubt) remarks.notes.push(`--format ${other} reads it the other way`);
  if (format === "matrix" && !isSettled) warnOfItemNumbers(sample, remarks);
  return { table, format };
}

function after(source: Text, skip: number): Text {
  if (skip === 0) return source;
  return {
    ...source,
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
