// Gene sets as MSigDB and Enrichr give them: a set's name, its description and its genes, by tabs.
import type { Table } from "@bicluster/core";
import type { Line, Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import { checkLimit } from "../limits.js";
import { UNNAMED, Vertices } from "../table/vertices.js";
import { informative } from "../values/annotations.js";
import { Entries } from "../values/entries.js";
import { toLabel } from "../values/labels.js";
import { faultAt } from "../wording.js";
import { scanTabRows } from "./fields.js";

const FIRST_GENE = 2;
/** Enrichr may put a degree of membership after a gene. */
const WEIGHTED_GENE = /^(.+),(\d+\.\d+)$/;

export function readGmt(text: Text, context: Context): Table {
  const rowLabels: string[] = [];
  const descriptions: string[] = [];
  const genes = new Vertices();
  const entries = new Entries();
  scanTabRows(text, 0, (cells) => {
    if (cells.count < FIRST_GENE) {
      if (cells.cell(0).startsWith("#")) return;
      throw faultAt(
        cells.line,
        "expected a set's name, its description and its genes. Separate them by tabs.",
      );
    }
    for (let at = FIRST_GENE; at < cells.count; at++) {
      const [, name = cells.cell(at), degree = 1] = WEIGHTED_GENE.exec(cells.cell(at)) ?? [];
      const gene = genes.numberOf(name);
      if (gene !== UNNAMED) entries.add(rowLabels.length, gene, Number(degree));
    }
    descriptions.push(toLabel(cells.cell(1)));
    checkLimit("vertices", rowLabels.push(toLabel(cells.cell(0)) || `${rowLabels.length + 1}`));
  });
  const rowAnnotations = informative([{ name: "description", values: descriptions }]);
  return entries.toTable({ rowLabels, columnLabels: genes.labels, rowAnnotations }, context);
}

/** Lines of different lengths, each with a link, `na`, nothing or a sentence before its genes. */
export function looksLikeGmt(head: readonly Line[]): boolean {
  if (!head[0].text.includes("\t")) return false;
  const lines = head.map(({ text }) => text.trimEnd().split("\t"));
  const describes = (cell: string): boolean => /^(https?:\/\/.*|na|null|)$/i.test(cell);
  const isSet = ([, description, ...genes]: string[]): boolean =>
    genes.length > 0 &&
    (describes(description) || description.includes(" ")) &&
    genes.every((gene) => /^[^\s]+$/.test(gene) && (gene.length > 1 || /\d/.test(gene))) &&
    new Set(genes).size >= 0.9 * genes.length;
  const lengths = new Set(lines.map((cells) => cells.length));
  const hasSymbols = (cells: string[]): boolean =>
    cells.slice(FIRST_GENE).some((gene) => /^[a-z]/i.test(gene));
  return (
    lengths.size > 1 &&
    lines.every(isSet) &&
    lines.every((cells) => cells[1].startsWith("http") || hasSymbols(cells)) &&
    new Set(lines.map(([name]) => name)).size === lines.length
  );
}
