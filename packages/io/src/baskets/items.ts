import { isBlank } from "../table/cell.js";

/** In order of preference: a comma also turns up inside names. */
export const LIST_SEPARATORS: readonly string[] = ["|", ";", ","];

/** Programs pad short baskets with these. */
export function isPadding(cell: string): boolean {
  return isBlank(cell) || /^(NA|NaN|nan|None|NULL)$/.test(cell);
}

/** The items of a cell such as `tea, jam`, or as Python and R print lists: `['tea', 'jam']`. */
export function splitList(cell: string, separator: string): string[] {
  const inner = /^\s*(?:frozenset\(\{(.*)\}\)|\[(.*)\]|\{(.*)\}|c\((.*)\))\s*$/s.exec(cell);
  const list = inner?.slice(1).find((part) => part !== undefined) ?? cell;
  const parts = inner
    ? Array.from(list.matchAll(/'([^']*)'|"([^"]*)"|([^,\s][^,]*)/g), ([, a, b, c]) => a ?? b ?? c)
    : list.split(separator);
  return parts.map((part) => part.trim()).filter((part) => part !== "");
}
