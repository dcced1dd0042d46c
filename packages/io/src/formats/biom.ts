// BIOM 1.0, the JSON tables of QIIME 1 and MG-RAST: observations as rows, samples as columns.
import { type Annotation, createTable, InputError, type Table } from "@bicluster/core";
import type { Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import { checkLimit } from "../limits.js";
import { Facts } from "../values/annotations.js";
import { Entries } from "../values/entries.js";
import { toLabel } from "../values/labels.js";

interface Member {
  readonly id?: unknown;
  readonly metadata?: object | null;
}

export function readBiom(text: Text, context: Context): Table {
  const { rows, columns, data, matrix_type: layout } = parse(text);
  if (!Array.isArray(rows) || !Array.isArray(columns) || !Array.isArray(data)) {
    throw damaged("it lacks rows, columns or data");
  }
  checkLimit("vertices", rows.length + columns.length);
  const margins = {
    rowLabels: rows.map(labelOf),
    columnLabels: columns.map(labelOf),
    rowAnnotations: annotationsOf(rows),
    columnAnnotations: annotationsOf(columns),
  };
  const isNumbers = (line: unknown, length: number): boolean =>
    Array.isArray(line) && line.length === length && line.every(Number.isFinite);
  if (layout === "dense") {
    if (data.length !== rows.length || !data.every((line) => isNumbers(line, columns.length))) {
      throw damaged("its data does not fit its rows and columns");
    }
    return createTable(data, margins);
  }
  const entries = new Entries();
  for (const [at, entry] of data.entries()) {
    if (!isNumbers(entry, 3) || !(entry[0] in rows && entry[1] in columns)) {
      throw damaged(`entry ${at + 1} is no row, column and value`);
    }
    entries.add(entry[0], entry[1], entry[2]);
  }
  return entries.toTable(margins, context);
}

function parse(text: Text): Record<string, unknown> {
  let json = "";
  for (const block of text) {
    json += `${block.text}\n`;
    checkLimit("jsonBytes", json.length, "The file");
  }
  try {
    return JSON.parse(json) ?? {};
  } catch {
    throw damaged("it is cut short, or no JSON");
  }
}

function labelOf(member: Member | null, at: number): string {
  return toLabel(textOf(member?.id)) || `${at + 1}`;
}

function annotationsOf(members: readonly (Member | null)[]): Annotation[] {
  const facts = new Facts();
  for (const [at, member] of members.entries()) {
    for (const [name, value] of Object.entries(member?.metadata ?? {})) {
      facts.add(
        name,
        at,
        toLabel(Array.isArray(value) ? value.map(textOf).join("; ") : textOf(value)),
      );
    }
  }
  return facts.toAnnotations([...members.keys()]);
}

function textOf(value: unknown): string {
  return value === undefined || typeof value === "object" ? "" : `${value}`;
}

function damaged(evidence: string): InputError {
  return new InputError(`The file is no BIOM 1.0 table: ${evidence}. Export it again.`);
}
