// What tells baskets from tables: an item can stand in any place of a line, and only once in it.
import { share } from "../share.js";
import { kindOf } from "../table/cell.js";
import { LONGEST_PAIR } from "../table/pairs.js";

/** The items of each sampled line. */
export type Lists = readonly (readonly string[])[];

const FEWEST_LINES = 3;
const FEWEST_NUMBER_LINES = 5;
const MOSTLY = 0.9;

export function areNamedItems(lists: Lists): boolean {
  const items = lists.flat();
  const longest = Math.max(...lists.map((list) => list.length));
  const longLines = lists.filter((list) => list.length > 2).length;
  if (lists.length < FEWEST_LINES || longLines < 2 || !listEachOnce(lists)) return false;
  if (share(items, (item) => kindOf(item) !== "number") < MOSTLY) return false;
  if (new Set(items.filter((item) => kindOf(item) === "text")).size < 3) return false;
  // In a table, a column has names of its own. In a list of pairs, the first two may share theirs.
  const wanders = wanderers(lists);
  const later = lists.flatMap((list) => list.slice(2));
  if (lists.some((list) => list.length !== longest)) return share(later, wanders) >= 0.3;
  return lists[0].every((_, place) => share(lists, (list) => wanders(list[place])) >= 0.3);
}

/** The item numbers of the FIMI and SPMF collections, on lines of many lengths. */
export function areNumberedItems(lists: Lists, isPadded: boolean): boolean {
  if (lists.length < FEWEST_NUMBER_LINES || !areWhole(lists) || !listEachOnce(lists)) return false;
  const lengths = lists.map((list) => list.length);
  const isTriangle =
    lengths.every((length, at) => at === 0 || Math.abs(length - lengths[at - 1]) === 1) &&
    new Set(lengths).size === lengths.length;
  const commonest = Math.max(...[...new Set(lengths)].map((n) => share(lengths, (m) => m === n)));
  if (isTriangle || new Set(lengths).size < 3 || commonest > MOSTLY) return false;
  return lists.every(ascends) || (!isPadded && Math.max(...lengths) > LONGEST_PAIR);
}

/** Lines of equal length whose numbers ascend and recur: item numbers, or perhaps measurements. */
export function couldBeNumberedItems(lists: Lists): boolean {
  if (lists.length < FEWEST_NUMBER_LINES || lists[0].length < LONGEST_PAIR) return false;
  if (!lists.every(ascends) || !areWhole(lists)) return false;
  return 2 * new Set(lists.flat()).size <= lists.flat().length;
}

/** The parts of cells are items, and not the halves of names such as "Smith, Ann". */
export function areListedItems(lists: Lists): boolean {
  const lengths = new Set(lists.map((list) => list.length));
  if (lists.length < FEWEST_LINES || lengths.size < 2 || !listEachOnce(lists)) return false;
  if (share(lists, (list) => list.length > 1) < 0.3) return false;
  return share(lists.flat(), wanderers(lists)) >= (lists.length < 10 ? 0.2 : 0.4);
}

/** Tells whether an item stands in different places. */
function wanderers(lists: Lists): (item: string) => boolean {
  const firstPlaces = new Map<string, number>();
  const found = new Set<string>();
  for (const list of lists) {
    for (const [place, item] of list.entries()) {
      if (!firstPlaces.has(item)) firstPlaces.set(item, place);
      if (firstPlaces.get(item) !== place) found.add(item);
    }
  }
  return (item) => found.has(item);
}

function listEachOnce(lists: Lists): boolean {
  return share(lists, (list) => new Set(list).size === list.length) >= 0.7;
}

function areWhole(lists: Lists): boolean {
  return lists.every((list) => list.every((item) => /^\d+$/.test(item)));
}

function ascends(list: readonly string[]): boolean {
  return list.every((item, at) => at === 0 || Number(item) > Number(list[at - 1]));
}
