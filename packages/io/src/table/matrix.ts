import type { Table } from "@bicluster/core";
import { countNumericHeaderLines, describeColumns } from "../annotation/header-lines.js";
import { withRegionLabels } from "../annotation/named-columns.js";
import type { Context } from "../context.js";
import { checkLimit, limits } from "../limits.js";
import { noRemarks, type Remarks } from "../remarks.js";
import { counted, faultAt } from "../wording.js";
import { isBlank, isValue, parseCell } from "./cell.js";
import { Cells } from "./cells.js";
import { detectDecimalMark } from "./decimal.js";
import { firstDataLine, type Heading, reportHeading } from "./heading.js";
import { MatrixBody } from "./matrix-body.js";
import { findMatrixColumns, type MatrixColumns } from "./matrix-columns.js";
import { announcedRows, settleMatrixHeading, warnOfCountingRow } from "./matrix-heading.js";
import type { Sample } from "./sample.js";

export function readMatrix(sample: Sample, found: Heading, context: Context): Table {
  const { options, remarks } = context;
  const { width, separator } = sample;
  const announced = announcedRows(found, width);
  const unsized = announced === undefined ? found : { ...found, body: found.body.slice(1) };
  const { heading, columns, described } = findLayout(sample, unsized, context);
  const { header, body } = heading;
  checkHeight(sample, body, columns.values.length);
  const { dropRows, dropColumns } = options;
  const matrix = new MatrixBody({
    ...columns,
    width,
    decimal: options.decimal ?? detectDecimalMark(body, columns.values, separator, remarks),
    unwanted: options.transpose
      ? { rows: dropColumns, columns: dropRows }
      : { rows: dropRows, columns: dropColumns },
  });
  if (options.blank !== "missing" && marksWithoutLabels(heading, columns)) {
    addWithEmptyRows(matrix, sample, (header?.line ?? body[0].line - 1) + 1, heading, remarks);
  } else sample.scanFrom(body[0].line, (cells) => matrix.add(cells));

  const blank = options.blank ?? (matrix.onesOnly ? "zero" : "missing");
  if (matrix.blankShare > 0 && blank === "zero") remarks.notes.push("a blank is 0");
  if (matrix.blankShare >= 0.25 && blank === "missing" && !options.blank) {
    remarks.warnings.push(
      "Many cells are empty and count as missing. If they mean 0, give --blank zero.",
    );
  }
  const table = matrix.toTable(blank === "zero" ? 0 : Number.NaN);
  if (announced !== undefined && announced !== table.rowLabels.length) {
    throw faultAt(
      found.body[0].line,
      `the sizes announce ${announced} rows, but ${table.rowLabels.length} follow. Correct or remove the line.`,
    );
  }
  const { columnLabels = table.columnLabels, columnAnnotations } = described;
  return withRegionLabels({ ...table, columnLabels, columnAnnotations }, columns);
}

/** Counting lines is far quicker than reading up to a limit, so a large file is counted first. */
function checkHeight(
  { size = 0, countLines }: Sample,
  body: Heading["body"],
  columns: number,
): void {
  const likelyHeight = size / (body[body.length - 1].cells.join().length + 1);
  if (2 * likelyHeight <= Math.min(limits.vertices, limits.cells / columns)) return;
  const height = countLines() - body[0].line + 1;
  checkLimit("cells", height * columns);
  checkLimit("vertices", height + columns);
}

interface Layout {
  readonly heading: Heading;
  readonly columns: MatrixColumns;
  readonly described: ReturnType<typeof describeColumns>;
}

function findLayout(sample: Sample, found: Heading, { options, remarks }: Context): Layout {
  const { width } = sample;
  let heading = settleMatrixHeading(found, width, options.header);
  firstDataLine(heading);
  let later = noRemarks();
  let columns = findMatrixColumns(heading, width, options.labelColumns, later);
  const lifted = countNumericHeaderLines(heading, columns, width, remarks);
  if (lifted > 0) {
    const { above, body } = heading;
    heading = { ...heading, above: [...above, ...body.slice(0, lifted)], body: body.slice(lifted) };
    later = noRemarks();
    columns = findMatrixColumns(heading, width, options.labelColumns, later);
  }
  const described = describeColumns(sample, heading, columns.values, later);
  const { header } = heading;
  const titles = heading.above.filter((row) => !described.lines.includes(row));
  reportHeading({ ...heading, above: titles }, remarks);
  remarks.notes.push(...later.notes);
  remarks.warnings.push(...later.warnings);
  Object.assign(remarks.choices, later.choices);
  if (options.header === undefined && !heading.indexNames) {
    const names = header && columns.names;
    if (names && columns.values.every((at) => isValue(names[at]))) {
      remarks.notes.push("--no-header reads its numbers as values");
    } else if (!names && columns.label !== undefined) {
      remarks.notes.push("--header if the first row names the columns");
    } else if (!names) warnOfCountingRow(heading, remarks);
  }
  return { heading, columns, described };
}

/** There a row is known by its place alone, and one without a mark is an empty line of cells. */
function marksWithoutLabels({ body }: Heading, { label, values }: MatrixColumns): boolean {
  return (
    label === undefined &&
    body.every(({ cells }) =>
      values.every((at) => isBlank(cells[at]) || parseCell(cells[at], "point") === 1),
    ) &&
    body.some(({ cells }) => values.some((at) => isBlank(cells[at])))
  );
}

/** Empty rows after the last mark are a spreadsheet's padding. */
function addWithEmptyRows(
  matrix: MatrixBody,
  sample: Sample,
  first: number,
  { body }: Heading,
  { warnings }: Remarks,
): void {
  const empty = new Cells().load({ cells: Array<string>(sample.width).fill(""), line: 0 });
  let [waiting, added] = [0, 0];
  const visit = (cells: Cells): void => {
    if (cells.line < body[0].line) return;
    for (added += waiting; waiting > 0; waiting--) matrix.add(empty);
    matrix.add(cells);
  };
  sample.scanFrom(first, visit, ({ count }) => {
    if (count >= sample.width) waiting++;
  });
  if (added === 0) return;
  warnings.push(
    `Kept ${counted(added, "row")} without any mark, as rows have no labels and count by their ` +
      "place. If such lines only set others apart, remove them or give --drop-rows.",
  );
}
