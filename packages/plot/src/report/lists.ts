import { type Markup, markup } from "../markup.js";
import { formatNumber } from "../wording.js";

/** Lists are folded after this many items. */
const OPEN_ITEMS = 20;
/** No table has more lines, so that a report of any data can be opened. */
export const MOST_LINES = 500;

/** The first `open` items, and the others behind a link. `total` also counts those left out. */
export function folded<Item>(
  items: readonly Item[],
  show: (items: readonly Item[]) => Markup,
  total: number = items.length,
  open: number = OPEN_ITEMS,
): Markup {
  if (total <= open + 2 && total === items.length) return show(items);
  const [first, rest] = [items.slice(0, open), items.slice(open)];
  const unlisted =
    total > items.length
      ? markup`<p class="faint">${formatNumber(total - items.length)} are not listed here; the CSV files have all.</p>`
      : "";
  const link =
    open > 0 ? `${formatNumber(total - first.length)} more` : `Show all ${formatNumber(total)}`;
  return markup`${show(first)}<details><summary>${link}</summary>${show(rest)}${unlisted}</details>`;
}

/** A table with a line for each of the first items. */
export function table<Item>(
  head: Markup,
  items: readonly Item[],
  lineOf: (item: Item) => Markup,
  kind: string = "",
): Markup {
  const show = (some: readonly Item[]): Markup =>
    markup`<table class="${kind}"><tr>${head}\n${some.map((item) => markup`<tr>${lineOf(item)}\n`)}</table>`;
  return folded(items.slice(0, MOST_LINES), show, items.length);
}
