import type { ReadOptions } from "../read-options.js";
import type { Remarks } from "../remarks.js";
import { share } from "../share.js";
import { isBlank, kindOf } from "../table/cell.js";
import { isDate } from "../table/column.js";
import { namesLabels } from "../table/names.js";
import { filledCount, type Row, usedLength, WHITE_SPACE } from "../table/rows.js";
import type { Sample } from "../table/sample.js";
import { areNamedItems, areNumberedItems, couldBeNumberedItems, type Lists } from "./evidence.js";
import { isPadding, namesItems } from "./items.js";
import { findListColumn } from "./list-column.js";

export interface BasketLayout {
  readonly titles?: readonly Row[];
  readonly header?: Row;
  /** The line of the first basket. */
  readonly line: number;
  /** The column that names the baskets, if any. */
  readonly label?: number;
  /** The column of the first item, or the one that holds them all. */
  readonly items: number;
  /** What parts the items, if one cell holds them all. */
  readonly listSeparator?: string;
}

const MOST_TITLES = 4;
/** Distinct first cells are no accident from this many lines on. */
const FEWEST_NAMED = 4;

/** How the baskets are written; nothing if the table holds none and none were asked for. */
export function findBasketLayout(sample: Sample, options: ReadOptions): BasketLayout | undefined {
  const isAsked = options.format === "baskets";
  if (!isAsked && (options.labelColumns !== undefined || isPlainTable(sample))) return undefined;
  // SPMF puts the names of its items on lines that start with @.
  const rows = sample.top.filter(({ cells }) => !/^@[A-Z_]+(=|$)/.test(cells[0]));
  const titles = rows.slice(0, options.skip === undefined ? countTitles(rows, sample.width) : 0);
  const top = rows.slice(titles.length);
  if (top.length === 0) return undefined;
  const layout =
    findListColumn(top, sample.width, options) ?? findSpreadItems(top, sample, options);
  return layout && { ...layout, titles };
}

/** A title looks like a short basket, but its words never recur, and a gap or a header follows. */
function countTitles(rows: readonly Row[], width: number): number {
  const gaps = [...rows.keys()].filter((at) => at > 0 && rows[at].line > rows[at - 1].line + 1);
  const header = rows
    .slice(0, MOST_TITLES + 1)
    .findIndex((row) => width > 1 && filledCount(row) === width && row.cells.some(namesItems));
  const count = header >= 0 ? header : gaps.length === 1 && gaps[0] <= MOST_TITLES ? gaps[0] : 0;
  if (count === 0) return 0;
  const later = new Set(itemsOf(rows.slice(count), 0).flat());
  const isTitle = (words: readonly string[]): boolean =>
    words.length <= 2 && !words.some((word) => later.has(word));
  return itemsOf(rows.slice(0, count), 0).every(isTitle) ? count : 0;
}

export function warnOfItemNumbers({ top }: Sample, { warnings }: Remarks): void {
  if (!/^\d+$/.test(top[0].cells[0]) || !couldBeNumberedItems(itemsOf(top, 0))) return;
  warnings.push(
    "The numbers ascend in every line and are read as measurements. If they are item numbers, " +
      "give --format baskets.",
  );
}

/** A quick way out: lines of one length that end in a number. */
function isPlainTable({ top, width }: Sample): boolean {
  const endsInNumber = (row: Row): boolean =>
    usedLength(row) === width && /^[^,;|]*\d$/.test(row.cells[width - 1]);
  return share(top, endsInNumber) > 0.9 && kindOf(top.at(-1)?.cells[width - 1]) === "number";
}

function findSpreadItems(
  top: readonly Row[],
  { separator }: Sample,
  options: ReadOptions,
): BasketLayout | undefined {
  const hasHeader = options.header ?? (top.length > 1 && namesPlaces(top[0], top.slice(1)));
  const body = top.slice(Number(hasHeader));
  const header = hasHeader ? top[0] : undefined;
  const leading = leadingColumn(body, header);
  const items = options.labelColumns ?? Number(leading !== undefined);
  const label = items > 0 && leading !== "count" ? 0 : undefined;
  const layout = { header, line: body[0]?.line ?? Infinity, label, items };
  if (options.format === "baskets") return layout;
  const hasGaps = (row: Row): boolean => row.cells.slice(items, usedLength(row)).some(isBlank);
  if (share(body, hasGaps) > 0.05) return undefined;
  const lists = itemsOf(body, items);
  const isPadded = body.every(({ cells }) => cells.length === body[0].cells.length);
  // Prose, and names that hold spaces, also split into words of any number.
  const areItems =
    areNumberedItems(lists, isPadded) || (separator !== WHITE_SPACE && areNamedItems(lists));
  return areItems ? layout : undefined;
}

/** `Item 1, Item 2, …`, `V1, V2, …` or `0, 1, …` over items that are not called so. */
function namesPlaces({ cells }: Row, body: readonly Row[]): boolean {
  const names = cells.slice(1).filter((cell) => !isBlank(cell));
  const items = new Set(body.flatMap((row) => row.cells.slice(1)));
  if (names.length === 0 || names.some((name) => items.has(name))) return false;
  if (names.length === 1) return namesItems(names[0]);
  const numbers = names.map((name) => Number(/\d*$/.exec(name.trim())?.[0]));
  const stems = new Set(names.map((name) => name.replace(/\d+\s*$/, "")));
  const isLongest = body.every((row) => usedLength(row) <= cells.length);
  return isLongest && stems.size === 1 && numbers.every((number, at) => number === numbers[0] + at);
}

/** What stands before the items: the basket's name or date, or how many items follow. */
function leadingColumn(body: readonly Row[], header?: Row): "name" | "count" | undefined {
  const firsts = body.map(({ cells }) => cells[0].trim());
  const lists = itemsOf(body, 1);
  if (body.length > 1 && firsts.every((first, at) => first === `${lists[at].length}`))
    return "count";
  if (firsts.every(isDate)) return "name";
  if (
    header &&
    (isBlank(header.cells[0]) || (namesLabels(header.cells[0]) && !/^item/i.test(header.cells[0])))
  )
    return "name";
  if (body.length < FEWEST_NAMED || new Set(firsts).size < firsts.length) return undefined;
  const counts = firsts.every((first, at) => Number(first) === Number(firsts[0]) + at);
  const items = new Set(lists.flat());
  const recur = 1.25 * items.size <= lists.flat().length;
  return counts || (recur && !firsts.some((first) => items.has(first))) ? "name" : undefined;
}

function itemsOf(rows: readonly Row[], first: number): Lists {
  return rows.map(({ cells }) =>
    cells.slice(first).flatMap((cell) => (isPadding(cell) ? [] : [cell.trim()])),
  );
}
