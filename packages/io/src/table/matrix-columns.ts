import { InputError } from "@bicluster/core";
import { findNamedAnnotations } from "../annotation/named-columns.js";
import { counted, listed, quoted, type Remarks } from "../wording.js";
import { isBlank } from "./cell.js";
import {
  type Column,
  isAscending,
  isCounting,
  isUnique,
  profileColumns,
  repeats,
} from "./column.js";
import { possibleSides } from "./edge-columns.js";
import { alignedNames, type Heading } from "./heading.js";
import { namesIdentifier, namesLabels } from "./names.js";
import type { Row } from "./rows.js";

export interface MatrixColumns {
  /** The column that labels the rows, if any. */
  readonly label?: number;
  readonly values: readonly number[];
  /** The columns that say something else about the rows. */
  readonly annotations: readonly number[];
}

/** Tells a matrix's label columns from its values. */
export function findMatrixColumns(
  { header, body }: Heading,
  width: number,
  given: number | undefined,
  { notes, warnings, choices }: Remarks,
): MatrixColumns {
  const columns = profileColumns(body, width);
  const names = header && alignedNames(header, width);
  const leading = given ?? countLabelColumns(columns, names, body);
  const positions = columns.map((_, at) => at);
  const isSpacer = (at: number): boolean =>
    names !== undefined && isBlank(names[at]) && columns[at].cells.length === 0;
  const isRemark = (at: number): boolean =>
    columns[at].isText && (given === undefined || at > given) && !looksMeasured(columns[at]);
  const others = positions.slice(leading).filter((at) => !isSpacer(at));
  const numeric = others.filter((at) => !isRemark(at));
  const described =
    names && given === undefined ? findNamedAnnotations(numeric, names, columns) : [];
  const values = numeric.filter((at) => !described.includes(at));
  if (values.length === 0) {
    throw new InputError(
      `No column holds numbers or marks, judging from line ${body[0].line} on. ` +
        "Check the file, or give --separator, --label-columns, --format baskets, or --rows-from and --columns-from.",
    );
  }
  const remarks = others.filter(isRemark);
  // Cluster 3 puts its own numbers for the genes before their names.
  const isTreeNode = (at: number): boolean =>
    leading > 1 && /^GENE\d+X$/.test(columns[at]?.cells[0]);
  const label = bestLabel(
    leading > 0 || given === 0
      ? positions.slice(0, leading).filter((at) => !isTreeNode(at))
      : remarks,
    columns,
  );

  const name = (at: number): string => (names?.[at]?.trim() ? quoted(names[at]) : `${at + 1}`);
  const ignored = remarks.filter((at) => at !== label);
  if (ignored.length > 0) {
    const list = ignored.slice(0, 5).map(name).join(", ");
    warnings.push(
      `Kept ${counted(ignored.length, "column")} of text as annotation, not as values: ${list}.`,
    );
  }
  const unnamed = positions
    .slice(1, leading)
    .find(
      (at) => !columns[at].isText && columns[at].cells.length > 0 && names?.[at]?.trim() === "",
    );
  if (given === undefined && unnamed !== undefined) {
    warnings.push(
      `Column ${unnamed + 1} has no name, and is kept as an annotation of the rows. ` +
        `If it holds values, give --label-columns ${unnamed}.`,
    );
  }
  const sides = names ? possibleSides(columns, names).filter((at) => repeats(columns[at])) : [];
  if (names && sides.length >= 2) {
    choices.fields = positions.map((at) => names[at]?.trim() || `column ${at + 1}`);
    const labelsRecur = label !== undefined && 2 * columns[label].distinct <= body.length;
    if (
      given === undefined &&
      (labelsRecur || sides.length > values.length) &&
      2 * sides.length >= values.length
    ) {
      warnings.push(
        `Read as a matrix, though names recur in ${listed(sides.map((at) => names[at]))}. ` +
          "If each line is a record of a pair, give --rows-from and --columns-from.",
      );
    }
  }
  const inDoubt = given === undefined && columns.slice(0, leading).some((c) => !c.isText);
  const couldLabel = given === undefined && leading === 0 && couldBeLabels(columns[0], body);
  const labelNote = leading === 0 ? "no labels" : counted(leading, "label column");
  const found = leading === 0 && label !== undefined ? `labels in column ${label + 1}` : labelNote;
  notes.push(inDoubt || couldLabel ? `${found}, which --label-columns changes` : found);
  if (names && described.length > 0) {
    notes.push(
      `${listed(described.map((at) => names[at]))} kept as annotation unless --label-columns is given`,
    );
  }
  const annotations = [...positions.slice(0, leading), ...described, ...remarks].filter(
    (at) => at !== label,
  );
  return { label, values, annotations };
}

function countLabelColumns(
  columns: readonly Column[],
  names: readonly string[] | undefined,
  body: readonly Row[],
): number {
  let count = endOfLeadingText(columns);
  // Numeric labels show by their name, or by being unlike the values beside them.
  for (; count < columns.length - 1; count++) {
    const [column, name] = [columns[count], names?.[count]];
    const rest = columns.slice(count + 1).filter((other) => !other.isText);
    const identifies = couldBeLabels(column, body);
    const besideBinary = identifies && rest.every((other) => other.isBinary);
    if (count > 0) {
      const isUnnamed =
        name?.trim() === "" && !names?.slice(count + 1, columns.length).some(isBlank);
      if (besideBinary || isUnnamed || (namesIdentifier(name) && !column.isBinary)) continue;
      break;
    }
    if (name !== undefined && isBlank(name) && !names?.slice(1, 3).every(isBlank)) continue;
    if (
      namesIdentifier(name) ||
      (namesLabels(name) &&
        !namesLabels(names?.[1]) &&
        (column.isWhole || column.cells.length === 0))
    ) {
      if (!column.isBinary || body.length <= 2 || column.cells.length === 0) continue;
    }
    const besideFractions = rest.every((other) => !other.numbers.every(Number.isInteger));
    const runs = isCounting(column.numbers) && body.length >= (names ? 4 : 6);
    const rises = identifies && isAscending(column.numbers) && besideFractions && body.length > 3;
    if (!(besideBinary && (names || rest.length > 1)) && !(identifies && runs) && !rises) break;
  }
  return count;
}

/** Up to two numeric columns may stand among the text columns in front of the values. */
function endOfLeadingText(columns: readonly Column[]): number {
  const lastNumeric = columns.findLastIndex((column) => !column.isText);
  let end = 0;
  for (let at = 0; at < columns.length && at <= end + 2; at++) {
    if (!columns[at].isText || (at > 0 && looksMeasured(columns[at]))) continue;
    const between = columns.slice(end, at);
    const likeValues = between.some((column) => column.isBinary && column.cells.length > 2);
    if (between.length > 0 && (likeValues || lastNumeric - at < between.length)) break;
    end = at + 1;
  }
  return end;
}

/** Cells such as `1.5 mg`, `<0.1` or `$3`: values that need mending, not remarks. */
function looksMeasured({ cells }: Column): boolean {
  return cells.every((cell) => /^[<>~≤≥$€£]?\s?-?\d[\d.,]*(\s[^\d\s]{1,4})?$/.test(cell));
}

function couldBeLabels(column: Column, body: readonly Row[]): boolean {
  return column.isWhole && !column.isBinary && body.length > 1 && isUnique(column, body);
}

/** The column that best tells the rows apart; text before numbers, then the first. */
function bestLabel(candidates: readonly number[], columns: readonly Column[]): number | undefined {
  const merit = (at: number): number => columns[at].distinct * (columns[at].isText ? 1.25 : 1);
  const most = Math.max(...candidates.slice(0, 100).map(merit));
  return candidates.find((at) => merit(at) >= 0.9 * most);
}
