import { isBlank } from "../table/cell.js";
import { namesLabels, plain } from "../table/names.js";

export function namesItems(name: string): boolean {
  return (
    namesLabels(name) || /^(\w+ )?(list|genres?|categories|keywords|ingredients)$/.test(plain(name))
  );
}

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
