/** The part of the items that pass a test, from 0 to 1. */
export function share<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter((item) => test(item)).length / Math.max(1, items.length);
}
