// NCBI's Gene Expression Omnibus: data sets in SOFT, and series matrices.
import { InputError, type Table } from "@bicluster/core";
import { type Line, linesOf, type Text } from "../bytes/text.js";
import { readMatrixBody } from "../table/matrix-body.js";
import type { Row } from "../table/rows.js";
import { faultAt, truncated } from "../wording.js";
import { tabRow } from "./fields.js";
import { type DescribeSamples, seriesAnnotations, softAnnotations } from "./geo-samples.js";

export function readSoft(text: Text): Table {
  return readGeoTable(text, "!dataset_table", softAnnotations);
}

export function readSeriesMatrix(text: Text): Table {
  return readGeoTable(text, "!series_matrix_table", seriesAnnotations);
}

function readGeoTable(text: Text, marker: string, describe: DescribeSamples): Table {
  const preamble: Line[] = [];
  const rows = tableRows(text, marker, preamble);
  const header = rows.next().value;
  if (!header) throw noValues(marker);
  const names = header.cells;
  // A _full file adds annotation columns, some of them numeric.
  const values = names.flatMap((name, at) => (/^GSM\d+$/i.test(name.trim()) ? [at] : []));
  if (values.length === 0) {
    throw faultAt(
      header.line,
      "no column is a GSM… sample. Save the table alone, and read it as a matrix.",
    );
  }
  const annotations = [...names.keys()].filter((at) => at > 0 && !values.includes(at));
  const width = names.length;
  function* padded(): Generator<Row> {
    for (const row of rows) {
      const lacksNotes = row.cells.length < width && row.cells.length > values[values.length - 1];
      yield lacksNotes ? { ...row, cells: names.map((_, at) => row.cells[at] ?? "") } : row;
    }
  }
  const layout = { label: 0, values, annotations, width, names, decimal: "point" } as const;
  const table = readMatrixBody(padded(), layout).toTable(Number.NaN);
  if (table.rowLabels.length === 0) throw noValues(marker);
  return { ...table, columnAnnotations: describe(preamble, table.columnLabels) };
}

function* tableRows(source: Text, marker: string, preamble: Line[]): Generator<Row, undefined> {
  const [begin, end] = ["begin", "end"].map(
    (word) => new RegExp(`^"?${marker}_${word}"?\\s*$`, "i"),
  );
  let inside = false;
  let last = 0;
  for (const line of linesOf(source)) {
    last = line.line;
    if (inside && end.test(line.text)) return;
    if (inside) yield tabRow(line);
    else if (/^\^(SERIES|SAMPLE|PLATFORM) ?=/.test(line.text)) {
      throw faultAt(
        last,
        "this SOFT record is not a data set. Download a GDS record, or the series matrix.",
      );
    } else {
      inside = begin.test(line.text);
      preamble.push(line);
    }
  }
  throw truncated(`it ends on line ${last} without ${marker}_${inside ? "end" : "begin"}`);
}

function noValues(marker: string): InputError {
  return new InputError(
    `The record has no values: the table after ${marker}_begin has no rows. ` +
      "Look for them among the record's supplementary files.",
  );
}
