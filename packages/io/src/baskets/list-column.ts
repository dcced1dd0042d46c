// Baskets whose items all stand in one cell.

import type { ReadOptions } from "../read-options.js";
import { share } from "../share.js";
import { kindOf } from "../table/cell.js";
import { findColumn } from "../table/edge-columns.js";
import { withoutNumbers } from "../table/names.js";
import { type Row, usedLength } from "../table/rows.js";
import { areListedItems } from "./evidence.js";
import { namesItems, splitList } from "./items.js";
import type { BasketLayout } from "./layout.js";

/** In order of preference: a comma also turns up inside names. */
const LIST_SEPARATORS: readonly string[] = ["|", ";", ","];
/** A table with more columns has other things to say than a list. */
const WIDEST_LIST_TABLE = 4;

export function findListColumn(
  top: readonly Row[],
  width: number,
  options: ReadOptions,
): BasketLayout | undefined {
  const { columnsFrom, format } = options;
  if (columnsFrom !== undefined) {
    return layoutAt(
      findColumn(columnsFrom, "--columns-from", top[0].cells, width),
      top,
      width,
      options,
    );
  }
  const isEven = share(top, (row) => usedLength(row) <= width) >= 0.95;
  if (width > WIDEST_LIST_TABLE || !isEven) return undefined;
  return Array.from({ length: width }, (_, at) => width - 1 - at)
    .map((items) => layoutAt(items, top, width, options))
    .find((layout) => (format === "baskets" ? isListed(layout, top) : holdsBaskets(layout, top)));
}

type ListLayout = BasketLayout & { readonly listSeparator: string };

function layoutAt(
  items: number,
  top: readonly Row[],
  width: number,
  options: ReadOptions,
): ListLayout {
  const [first, ...cells] = top.map((row) => row.cells[items] ?? "");
  const shares = LIST_SEPARATORS.map((mark) => share(cells, (cell) => cell.includes(mark)));
  const listSeparator = LIST_SEPARATORS[shares.indexOf(Math.max(...shares))];
  const isItem = (): boolean =>
    first.includes(listSeparator) ||
    cells.some((cell) => splitList(cell, listSeparator).includes(first));
  const hasHeader = options.header ?? (namesColumns(top) && !isItem());
  const usualLabel = width > 1 && options.labelColumns !== 0 ? Number(items === 0) : undefined;
  const { rowsFrom } = options;
  return {
    header: hasHeader ? top[0] : undefined,
    line: top[Number(hasHeader)]?.line ?? Infinity,
    label:
      rowsFrom === undefined
        ? usualLabel
        : findColumn(rowsFrom, "--rows-from", top[0].cells, width),
    items,
    listSeparator,
  };
}

function isListed({ items, listSeparator }: ListLayout, top: readonly Row[]): boolean {
  const isEven = top.every(({ cells }) => cells.length === top[top.length - 1].cells.length);
  return isEven && share(top, ({ cells }) => cells[items]?.includes(listSeparator)) >= 0.1;
}

/** One line for each basket, no figures beside the lists, and items that recur in them. */
function holdsBaskets(
  { line, label, items, listSeparator }: ListLayout,
  top: readonly Row[],
): boolean {
  const body = top.filter((row) => row.line >= line).map(({ cells }) => cells);
  const isFigure = (cell: string, at: number): boolean =>
    at !== label && kindOf(cell) === "number" && (at !== items || cell.includes(listSeparator));
  const isOnePerLine =
    label === undefined || new Set(body.map((cells) => cells[label])).size >= 0.9 * body.length;
  return (
    isOnePerLine &&
    share(body, (cells) => cells.some(isFigure)) < 0.5 &&
    areListedItems(body.map((cells) => splitList(cells[items] ?? "", listSeparator)))
  );
}

/** Whether the first row holds words that are unlike the cells below them. */
function namesColumns([{ cells }, ...body]: readonly Row[]): boolean {
  if (cells.some(namesItems)) return true;
  return (
    new Set(body.map((row) => withoutNumbers(row.cells[0]))).size === 1 &&
    withoutNumbers(cells[0]) !== withoutNumbers(body[0].cells[0])
  );
}
