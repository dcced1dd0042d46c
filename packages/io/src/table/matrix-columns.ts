import { InputError } from "@bicluster/core";
import { isMothurHeader, namesRemark } from "../annotation/known-names.js";
import { findNamedAnnotations, impliedNames } from "../annotation/named-columns.js";
import type { Remarks } from "../remarks.js";
import { counted, listed } from "../wording.js";
import { isBlank } from "./cell.js";
import { type Column, profileColumns, repeats } from "./column.js";
import { possibleSides } from "./edge-columns.js";
import { alignedNames, type Heading } from "./heading.js";
import { bestLabel, couldBeLabels, countLabelColumns, looksMeasured } from "./label-columns.js";
import { fieldName, namesRecordNumber } from "./names.js";

export interface MatrixColumns {
  /** The column that labels the rows, if any. */
  readonly label?: number;
  readonly values: readonly number[];
  /** The columns that say something else about the rows. */
  readonly annotations: readonly number[];
  /** The columns' names, as far as they are known. */
  readonly names?: readonly string[];
}

/** Tells a matrix's label columns and annotations from its values. */
export function findMatrixColumns(
  { header, body, indexNames }: Heading,
  width: number,
  given: number | undefined,
  remarks: Remarks,
): MatrixColumns {
  const columns = profileColumns(body, width);
  const written = header && alignedNames(header, width).map((name, at) => indexNames?.[at] ?? name);
  const names = written ?? (given === undefined ? impliedNames(columns) : undefined);
  const isMothur = given === undefined && isMothurHeader(names ?? []);
  const known = given ?? indexNames?.length ?? (isMothur ? 2 : undefined);
  const leading = known ?? countLabelColumns(columns, written, body);
  const positions = [...columns.keys()];
  const isSpacer = (at: number): boolean =>
    written !== undefined && isBlank(written[at]) && columns[at].cells.length === 0;
  const isText = (at: number): boolean =>
    columns[at].isText && (given === undefined || at > given) && !looksMeasured(columns[at]);
  const others = positions.slice(leading).filter((at) => !isSpacer(at));
  const [texts, numeric] = [others.filter(isText), others.filter((at) => !isText(at))];
  const named = names && given === undefined ? findNamedAnnotations(numeric, names, columns) : [];
  const values = numeric.filter((at) => !named.includes(at));
  if (values.length === 0) {
    throw new InputError(
      `No column holds numbers or marks, judging from line ${body[0].line} on. Check the file, ` +
        "or give --separator, --label-columns, --format baskets, or --rows-from and --columns-from.",
    );
  }
  const front = positions.slice(0, leading);
  // Cluster 3 puts its own numbers for the genes before their names.
  const naming = leading > 1 && /^GENE\d+X$/.test(columns[0].cells[0]) ? front.slice(1) : front;
  const label = isMothur ? 1 : bestLabel(leading > 0 || given === 0 ? naming : texts, columns);
  const annotations = [...front, ...named, ...texts]
    .filter((at) => at !== label)
    .sort((a, b) => a - b);
  const found = { label, values, annotations, names };

  const { notes, warnings } = remarks;
  const list = (places: readonly number[]): string =>
    listed(places.map((at) => fieldName(names, at)));
  const isNumeric = (at: number): boolean => !columns[at].isText;
  const inDoubt = leading === 0 ? couldBeLabels(columns[0], body) : front.some(isNumeric);
  const labelNote =
    leading > 0
      ? counted(leading, "label column")
      : label === undefined
        ? "no labels"
        : `labels in column ${label + 1}`;
  notes.push(
    inDoubt && known === undefined ? `${labelNote}, which --label-columns changes` : labelNote,
  );
  if (named.length > 0)
    notes.push(`${list(named)} kept as annotation unless --label-columns is given`);
  const unexpected = texts.filter((at) => at !== label && !namesRemark(names?.[at]));
  if (unexpected.length > 0) {
    warnings.push(
      `Kept ${counted(unexpected.length, "column")} of text as annotation, not as values: ${list(unexpected)}.`,
    );
  }
  const unnamed = front.find(
    (at) => at > 0 && isNumeric(at) && columns[at].cells.length > 0 && written?.[at]?.trim() === "",
  );
  if (known === undefined && unnamed !== undefined) {
    warnings.push(
      `Column ${unnamed + 1} has no name, and is kept as an annotation of the rows. ` +
        `If it holds values, give --label-columns ${unnamed}.`,
    );
  }
  if (known === undefined && written) warnOfRecords(columns, written, found, body.length, remarks);
  return found;
}

/** A long table of records also has names in front and numbers behind. */
function warnOfRecords(
  columns: readonly Column[],
  names: readonly string[],
  { label, values }: MatrixColumns,
  height: number,
  { warnings, choices }: Remarks,
): void {
  const sides = possibleSides(columns, names).filter((at) => repeats(columns[at]));
  if (sides.length < 2) return;
  choices.fields = columns.map((_, at) => fieldName(names, at));
  const namesEachRow =
    label !== undefined &&
    columns[label].distinct > 0.8 * height &&
    !namesRecordNumber(names[label]);
  if (namesEachRow || values.length > 2 * sides.length) return;
  warnings.push(
    `Read as a matrix, though names recur in ${listed(sides.map((at) => fieldName(names, at)))}. ` +
      "If each line is a record of a pair, give --rows-from and --columns-from.",
  );
}
