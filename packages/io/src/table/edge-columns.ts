// Which columns of a list of pairs, or of a long table of records, hold the two sides and the value.
import { InputError } from "@bicluster/core";
import type { ReadOptions } from "../read-options.js";
import { toLabel } from "../values/labels.js";
import { listed, quoted } from "../wording.js";
import { type Column, repeats } from "./column.js";
import {
  namedEnds,
  namedPartners,
  namesAmount,
  namesDetail,
  namesLabels,
  namesRecordNumber,
  namesTime,
  namesValue,
} from "./names.js";

export interface EdgeColumns {
  readonly ends: readonly [number, number];
  readonly value?: number;
}

type Choice = Pick<ReadOptions, "rowsFrom" | "columnsFrom" | "valuesFrom">;

/** Up to this width, the column after the two sides holds the value. */
const WIDEST_PLAIN_LIST = 4;

/** The first two columns and the third, unless options, names or a running index say otherwise. */
export function findEdgeColumns(
  columns: readonly Column[],
  names: readonly string[],
  { rowsFrom, columnsFrom, valuesFrom }: Choice = {},
): EdgeColumns {
  const find = (choice: string | number | undefined, flag: string): number | undefined =>
    choice === undefined ? undefined : findColumn(choice, flag, names, columns.length);
  const hasNoValues = valuesFrom === "none" && !names.includes("none");
  const given = [find(rowsFrom, "--rows-from"), find(columnsFrom, "--columns-from")];
  const value = hasNoValues ? undefined : find(valuesFrom, "--values-from");
  const taken = [...given, value].filter((at) => at !== undefined);
  if (new Set(taken).size < taken.length) {
    throw new InputError(
      "--rows-from, --columns-from and --values-from name one column twice. Give each its own.",
    );
  }
  const usual = usualEnds(columns, names);
  const spare = [
    ...new Set([...usual, ...possibleSides(columns, names), ...columns.keys()]),
  ].filter((at) => !taken.includes(at));
  const [row, column] = given.map((at) => at ?? spare.shift());
  if (row === undefined || column === undefined) {
    throw new InputError("No two columns are left for the sides. Leave out --values-from.");
  }
  const ends = [row, column] as const;
  return { ends, value: valuesFrom === undefined ? usualValue(columns, names, ends) : value };
}

/** The columns of names or identifiers. */
export function possibleSides(columns: readonly Column[], names: readonly string[]): number[] {
  return [...columns.keys()].filter((at) => {
    const column = columns[at];
    const identifies = column.isText || (column.isWhole && namesLabels(names[at]));
    return identifies && column.distinct > 1 && canBeEnd(column, names[at]);
  });
}

/** One record a line, such as a sale: several columns of names that recur, and hardly a figure. */
export function holdsRecords(columns: readonly Column[], names: readonly string[]): boolean {
  if (names.length === 0 || columns.length < WIDEST_PLAIN_LIST) return false;
  const sides = possibleSides(columns, names).filter((at) => !isRecordNumber(columns, names, at));
  if (sides.filter((at) => repeats(columns[at])).length < 2 || !repeats(columns[sides[0]])) {
    return false;
  }
  const { length } = findFigures(columns, names);
  return length === 0 || (length === 1 && names.some(namesAmount));
}

/** The columns of numbers that no name explains. */
export function findFigures(columns: readonly Column[], names: readonly string[]): number[] {
  const isExplained = (name: string): boolean =>
    namesAmount(name) || namesDetail(name) || namesTime(name) || namesLabels(name);
  return [...columns.keys()].filter(
    (at) =>
      !columns[at].isText &&
      columns[at].numbers.length > 0 &&
      names[at] !== "" &&
      !isExplained(names[at]),
  );
}

/** By name, in any case, or else by number. */
export function findColumn(
  choice: string | number,
  flag: string,
  names: readonly string[],
  width: number,
): number {
  const labels = names.map(toLabel);
  const wanted = typeof choice === "string" ? toLabel(choice) : undefined;
  const named = [
    wanted === undefined ? -1 : labels.indexOf(wanted),
    labels.findIndex((label) => label.toLowerCase() === wanted?.toLowerCase()),
  ].find((at) => at >= 0);
  const at = named ?? (/^\d+$/.test(`${choice}`) ? Number(choice) - 1 : -1);
  if (at >= 0 && at < width) return at;
  const known = labels.length > 0 ? `, or one of ${listed(labels.filter(Boolean))}` : "";
  throw new InputError(
    `${flag} names ${quoted(`${choice}`)}, but the table has no such column. ` +
      `Give a number from 1 to ${width}${known}.`,
  );
}

function usualEnds(columns: readonly Column[], names: readonly string[]): [number, number] {
  const named = namedEnds(names);
  if (named) return named;
  const leading = leadingEnds(columns, names);
  const partners = namedPartners(names, possibleSides(columns, names));
  return partners && !partners.every((at) => leading.includes(at)) ? partners : leading;
}

function leadingEnds(columns: readonly Column[], names: readonly string[]): [number, number] {
  const [first, second, third] = [...columns.keys()].filter((at) =>
    canBeEnd(columns[at], names[at]),
  );
  if (second === undefined) return [0, 1];
  if (third === undefined) return [first, second];
  const isEnd = (at: number): boolean =>
    (columns[at].isText || namesLabels(names[at])) && repeats(columns[at]);
  const isIndex = columns[first].isText
    ? isRecordNumber(columns, names, first)
    : !repeats(columns[first]) || !columns[first].isWhole;
  return isIndex && isEnd(second) && isEnd(third) ? [second, third] : [first, second];
}

function usualValue(
  columns: readonly Column[],
  names: readonly string[],
  ends: readonly number[],
): number | undefined {
  const isFree = (at: number): boolean => !ends.includes(at) && !columns[at]?.isText;
  const named = [namesValue, namesAmount]
    .map((test) => names.findIndex((name, at) => test(name) && isFree(at)))
    .find((at) => at >= 0);
  if (named !== undefined) return named;
  const next = Math.max(...ends) + 1;
  const isEmpty = next < columns.length && columns[next].cells.length === 0;
  const isDetail = columns.length > WIDEST_PLAIN_LIST && namesDetail(names[next]);
  const isNamedElse = namesTime(names[next]) || namesLabels(names[next]) || isDetail;
  if (isFree(next) && !isEmpty && !isNamedElse) return next;
  // A tidy table has one measurement a line, after whatever describes it.
  const figures = findFigures(columns, names).filter((at) => at > next);
  const isMeasured = names.length > 0 && figures.length === 1;
  return isMeasured && !columns[figures[0]].numbers.every(Number.isInteger)
    ? figures[0]
    : undefined;
}

function canBeEnd(column: Column, name: string | undefined): boolean {
  return !column.holdsDates && !namesValue(name) && !namesTime(name) && column.cells.length > 0;
}

function isRecordNumber(columns: readonly Column[], names: readonly string[], at: number): boolean {
  return namesRecordNumber(names[at]) && !repeats(columns[at]);
}
