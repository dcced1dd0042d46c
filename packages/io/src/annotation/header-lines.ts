// Lines that describe the columns: further lines of the header, and known ones among the values.

import type { Annotation } from "@bicluster/core";
import type { Remarks } from "../remarks.js";
import { isBlank } from "../table/cell.js";
import { alignedNames, type Heading } from "../table/heading.js";
import type { MatrixColumns } from "../table/matrix-columns.js";
import { MOST_LEVELS } from "../table/pandas-heading.js";
import { type Row, WHITE_SPACE } from "../table/rows.js";
import { fits, type Sample } from "../table/sample.js";
import { toLabel } from "../values/labels.js";
import { listed } from "../wording.js";
import { namesAnnotationRow, namesFactor } from "./known-names.js";

const MARKDOWN_RULE = /^\s*:?-+:?\s*$/;

/** How many of the body's first rows hold numbers that are no values. */
export function countNumericHeaderLines(
  { header, body }: Heading,
  { label, values }: MatrixColumns,
  width: number,
  { warnings }: Remarks,
): number {
  if (label === undefined || label > values[0]) return 0;
  const names = header && alignedNames(header, width);
  const hasRepeats = names !== undefined && !areDistinct(values.map((at) => names[at]));
  const isFilled = (row: Row): boolean => values.every((at) => !isBlank(row.cells[at]));

  const corner = (cells: readonly string[]): string => cells.slice(0, values[0]).join("").trim();
  let count = 0;
  for (const row of body.slice(0, Math.min(MOST_LEVELS, body.length - 1))) {
    const name = corner(row.cells);
    const isUnlabelled =
      names !== undefined &&
      name === "" &&
      isFilled(row) &&
      body.slice(MOST_LEVELS).every(({ cells }) => corner(cells) !== "") &&
      corner(body[body.length - 1].cells) !== "";
    const isLevel = hasRepeats && (name === corner(names) || namesFactor(name)) && isFilled(row);
    if (!isLevel && !isUnlabelled && !namesAnnotationRow(name)) break;
    if (isUnlabelled && !isLevel) {
      warnings.push(
        `Line ${row.line} has no label, and is kept as an annotation of the columns. ` +
          "If it is a row of values, give it a label.",
      );
    }
    count++;
  }
  return count;
}

export interface ColumnDescription {
  /** The lines that were understood. */
  readonly lines: readonly Row[];
  readonly columnAnnotations: Annotation[];
  /** Where only several lines together tell the columns apart. */
  readonly columnLabels?: string[];
}

/** What the lines next to the header say about the columns. */
export function describeColumns(
  { width, separator }: Sample,
  { above, header, indexNames }: Heading,
  values: readonly number[],
  { notes }: Remarks,
): ColumnDescription {
  const place = header ? above.indexOf(header) : -1;
  const cellsOf = (row: Row): string[] => {
    const cells = alignedNames(row, width);
    return values.map((at) => toLabel(cells[at] ?? ""));
  };
  const describes = (row: Row, at: number): boolean => {
    if (!fits(row, width) && row.cells.length !== width - 1) return false;
    if (at >= place) return header !== undefined || namesAnnotationRow(row.cells[0]);
    const adjoins = separator !== WHITE_SPACE && header?.line === row.line + place - at;
    if (indexNames) return true;
    return adjoins && cellsOf(row).filter((cell) => cell !== "").length > 1;
  };
  const lines = above.filter(describes);
  const levels = lines
    .filter((row) => !cellsOf(row).every((cell) => cell === "" || MARKDOWN_RULE.test(cell)))
    .map((row) => ({
      row,
      name: toLabel(row.cells.slice(0, values[0]).find((cell) => !isBlank(cell)) ?? "").replace(
        /"$/,
        "",
      ),
      values: above.indexOf(row) < place ? carriedRight(cellsOf(row)) : cellsOf(row),
    }));
  const naming = levels.filter(({ name }) => !namesAnnotationRow(name));
  const labels = values.map((_, at) =>
    naming
      .map((level) => level.values[at])
      .join(" ")
      .trim(),
  );
  const needsJoin = header !== undefined && !areDistinct(cellsOf(header)) && areDistinct(labels);
  const kept = levels.filter(({ row }) => row !== header || needsJoin);
  const further = kept.filter(({ row }) => row !== header);
  if (further.length > 0) {
    const titles = further.map(({ row, name }) => name || `line ${row.line}`);
    notes.push(`columns annotated by ${listed(titles)}`);
  }
  if (indexNames) notes.push(`the index named on line ${above[above.length - 1].line}`);
  return {
    lines,
    columnAnnotations: kept.map(({ row, name, values }) => ({
      name: name || `line ${row.line}`,
      values,
    })),
    columnLabels: needsJoin ? labels : undefined,
  };
}

/** A group's name stands over its first column only. */
function carriedRight(cells: readonly string[]): string[] {
  let group = "";
  return cells.map((cell) => {
    group = cell || group;
    return group;
  });
}

function areDistinct(names: readonly string[]): boolean {
  return new Set(names).size === names.length;
}
