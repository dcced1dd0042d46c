import type { Table } from "@bicluster/core";
import { checkLimit } from "../limits.js";
import type { ReadOptions } from "../read-options.js";
import { faultAt, type Remarks } from "../wording.js";
import { isValue } from "./cell.js";
import { detectDecimalMark } from "./decimal.js";
import { alignedNames, bodyRows, type Heading, reportHeading } from "./heading.js";
import { readMatrixBody } from "./matrix-body.js";
import { findMatrixColumns } from "./matrix-columns.js";
import { announcedRows, settleMatrixHeading } from "./matrix-heading.js";
import type { Sample } from "./sample.js";
import { withoutTotals } from "./totals.js";

export function readMatrix(
  sample: Sample,
  found: Heading,
  options: ReadOptions,
  remarks: Remarks,
): Table {
  const { width, separator } = sample;
  const announced = announcedRows(found, width);
  const unsized = announced === undefined ? found : { ...found, body: found.body.slice(1) };
  const heading = settleMatrixHeading(unsized, width, options.header);
  const { header, body } = heading;
  const rows = bodyRows(sample, heading);
  reportHeading(heading, remarks);
  const columns = findMatrixColumns(heading, width, options.labelColumns, remarks);
  const names = header && alignedNames(header, width);
  const couldBeEither = names
    ? columns.values.every((at) => isValue(names[at]))
    : columns.label !== undefined;
  if (couldBeEither && options.header === undefined) {
    remarks.notes.push(
      header
        ? "--no-header reads its numbers as values"
        : "--header if the first row names the columns",
    );
  }
  // Counting lines is far quicker than reading up to a limit.
  const height = sample.countLines() - body[0].line + 1;
  checkLimit("cells", height * columns.values.length);
  checkLimit("vertices", height + columns.values.length);
  const decimal = options.decimal ?? detectDecimalMark(body, columns.values, separator, remarks);
  const matrix = readMatrixBody(rows, { ...columns, width, names, decimal });

  const blank = options.blank ?? (matrix.onesOnly ? "zero" : "missing");
  if (matrix.blankShare > 0 && blank === "zero") remarks.notes.push("a blank is 0");
  if (matrix.blankShare >= 0.25 && blank === "missing" && !options.blank) {
    remarks.warnings.push(
      "Many cells are empty and count as missing. If they mean 0, give --blank zero.",
    );
  }
  const values = matrix.toTable(blank === "zero" ? 0 : Number.NaN);
  if (announced !== undefined && announced !== values.rowLabels.length) {
    throw faultAt(
      found.body[0].line,
      `the sizes announce ${announced} rows, but ${values.rowLabels.length} follow. Correct or remove the line.`,
    );
  }
  return withoutTotals(values, remarks);
}
