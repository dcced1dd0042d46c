import type { Table } from "@bicluster/core";
import type { ReadOptions } from "../read-options.js";
import { Entries } from "../values/entries.js";
import { quoted, type Remarks } from "../wording.js";
import { BLANK, isBlank, parseCell } from "./cell.js";
import { profileColumns } from "./column.js";
import { detectDecimalMark } from "./decimal.js";
import { findEdgeColumns, settleEdgeHeading, standsApart } from "./edge-layout.js";
import { alignedNames, bodyRows, type Heading, reportHeading } from "./heading.js";
import { notNumber } from "./matrix-body.js";
import { namedEnds, namesLabels, namesTotal } from "./names.js";
import { usedLength } from "./rows.js";
import { ragged, type Sample } from "./sample.js";
import { Vertices } from "./vertices.js";

export function readEdgeList(
  sample: Sample,
  found: Heading,
  options: ReadOptions,
  remarks: Remarks,
): Table {
  const width = Math.max(2, sample.width);
  const heading = settleEdgeHeading(found, width, options.header);
  const { header, body } = heading;
  const lines = bodyRows(sample, heading);
  reportHeading(heading, remarks);
  if (options.header === undefined && !found.header) warnOfDoubtfulHeader(heading, remarks);
  const names = header && alignedNames(header, width);
  const { ends, value: valueAt = -1 } = findEdgeColumns(profileColumns(body, width), heading);
  if (width > 2) {
    const valueNote = valueAt < 0 || valueAt >= width ? "no values" : `values in ${valueAt + 1}`;
    remarks.notes.push(`pairs in columns ${ends[0] + 1} and ${ends[1] + 1}, ${valueNote}`);
  }
  const decimal = options.decimal ?? detectDecimalMark(body, [valueAt], sample.separator, remarks);

  const [rows, columns] = [new Vertices(), new Vertices()];
  const entries = new Entries();
  let shortRows = 0;
  let last = body[0];
  for (last of lines) {
    const { cells } = last;
    if (isBlank(cells[ends[1]]) && namesTotal(cells[0])) {
      remarks.warnings.push(`Left out line ${last.line}, which holds a total.`);
      continue;
    }
    const isLong = cells.length > width && usedLength(last) > width;
    if (isLong && header) throw ragged(last, width);
    if (cells.length < width) shortRows++;
    const hasValue = valueAt >= 0 && valueAt < (valueAt < width ? cells.length : usedLength(last));
    const value = hasValue ? parseCell(cells[valueAt], decimal) : 1;
    if (value === undefined) throw isLong ? ragged(last, width) : notNumber(last, valueAt, names);
    const row = rows.numberOf(last, ends[0]);
    entries.add(row, columns.numberOf(last, ends[1]), value === BLANK ? Number.NaN : value);
  }
  // Values are optional, but a file whose last line alone lacks one was cut short.
  if (shortRows === 1 && last.cells.length < width && entries.length > 2) throw ragged(last, width);
  for (const side of [rows, columns]) side.warnOfLookalikes(remarks);
  return entries.toTable({ rowLabels: rows.labels, columnLabels: columns.labels }, remarks);
}

/** Over two columns of names, only familiar column names leave no doubt. */
function warnOfDoubtfulHeader({ header, body }: Heading, { warnings }: Remarks): void {
  const { cells, line } = header ?? body[0];
  const pair = `Line ${line} (${cells.slice(0, 2).map(quoted).join(", ")})`;
  if (
    header &&
    !namedEnds(cells) &&
    !cells.slice(0, 2).every((cell) => isBlank(cell) || namesLabels(cell))
  ) {
    warnings.push(`${pair} is read as the header. If it is a pair, give --no-header.`);
  } else if (!header && body.length > 1 && standsApart(body)) {
    warnings.push(`${pair} is read as a pair. If it names the columns, give --header.`);
  }
}
