// NCBI's Gene Expression Omnibus: data sets in SOFT, and series matrices.
import { InputError, type Table } from "@bicluster/core";
import { type Line, linesOf, type Text } from "../bytes/text.js";
import { MatrixBody } from "../table/matrix-body.js";
import type { Row } from "../table/rows.js";
import { faultAt, truncated } from "../wording.js";
import { scanTabRows, tabRow } from "./fields.js";
import { type DescribeSamples, seriesAnnotations, softAnnotations } from "./geo-samples.js";

export function readSoft(text: Text): Table {
  return readGeoTable(text, "!dataset_table", softAnnotations);
}

export function readSeriesMatrix(text: Text): Table {
  return readGeoTable(text, "!series_matrix_table", seriesAnnotations);
}

function readGeoTable(text: Text, marker: string, describe: DescribeSamples): Table {
  const { preamble, header } = findTable(text, marker);
  const end = markerLine(marker, "end");
  if (end.test(header.cells[0])) throw noValues(marker);
  const names = header.cells;
  // A _full file adds annotation columns, some of them numeric.
  const isSample = (at: number): boolean => /^GSM\d+$/i.test(names[at].trim());
  const values = [...names.keys()].filter(isSample);
  if (values.length === 0) {
    throw faultAt(
      header.line,
      "no column is a GSM… sample. Save the table alone, and read it as a matrix.",
    );
  }
  const body = new MatrixBody({
    label: 0,
    values,
    annotations: [...names.keys()].filter((at) => at > 0 && !isSample(at)),
    width: isSample(names.length - 1) ? names.length : Infinity,
    required: values[values.length - 1] + 1,
    names,
    decimal: "point",
  });
  let last = header.line;
  let hasEnded = false;
  scanTabRows(text, header.line, (cells) => {
    last = cells.line;
    hasEnded ||= end.test(cells.cell(0));
    if (!hasEnded) body.add(cells);
  });
  if (!hasEnded) throw truncated(`it ends on line ${last} without ${marker}_end`);
  const table = body.toTable(Number.NaN);
  if (table.rowLabels.length === 0) throw noValues(marker);
  return { ...table, columnAnnotations: describe(preamble, table.columnLabels) };
}

function findTable(source: Text, marker: string): { preamble: Line[]; header: Row } {
  const begin = markerLine(marker, "begin");
  const preamble: Line[] = [];
  let inside = false;
  for (const line of linesOf(source)) {
    if (inside) return { preamble, header: tabRow(line) };
    if (/^\^(SERIES|SAMPLE|PLATFORM) ?=/.test(line.text)) {
      throw faultAt(
        line.line,
        "this SOFT record is not a data set. Download a GDS record, or the series matrix.",
      );
    }
    inside = begin.test(line.text);
    preamble.push(line);
  }
  const last = preamble[preamble.length - 1].line;
  throw truncated(`it ends on line ${last} without ${marker}_${inside ? "end" : "begin"}`);
}

function markerLine(marker: string, word: string): RegExp {
  return new RegExp(`^"?${marker}_${word}"?\\s*$`, "i");
}

function noValues(marker: string): InputError {
  return new InputError(
    `The record has no values: the table after ${marker}_begin has no rows. ` +
      "Look for them among the record's supplementary files.",
  );
}
