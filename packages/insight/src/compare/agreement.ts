/** How far two groupings of the same items agree. Both measures are 1 for equal groupings. */
export interface Agreement {
  /** Hubert and Arabie's adjusted Rand index: 0 for chance, and below 0 for worse. */
  readonly ari: number;
  /** Mutual information, divided by the arithmetic mean of the two entropies. */
  readonly nmi: number;
}

/** How many items lie in group `one` of the first grouping and in group `other` of the second. */
export interface Overlap {
  readonly one: number;
  readonly other: number;
  count: number;
}

/** The cells of the contingency table that are not empty. Groups count from 0. */
export function overlaps(one: ArrayLike<number>, other: ArrayLike<number>): Overlap[] {
  let width = 0;
  for (let item = 0; item < other.length; item++) width = Math.max(width, other[item] + 1);
  const cells = new Map<number, Overlap>();
  for (let item = 0; item < one.length; item++) {
    if (one[item] < 0 || other[item] < 0) continue;
    const key = one[item] * width + other[item];
    const cell = cells.get(key);
    if (cell) cell.count++;
    else cells.set(key, { one: one[item], other: other[item], count: 1 });
  }
  return [...cells.values()];
}

export function groupSizes(groups: ArrayLike<number>): number[] {
  const sizes: number[] = [];
  for (let item = 0; item < groups.length; item++) {
    while (sizes.length <= groups[item]) sizes.push(0);
    if (groups[item] >= 0) sizes[groups[item]]++;
  }
  return sizes;
}

/** An item whose group is negative is a group of its own. */
export function agreement(one: ArrayLike<number>, other: ArrayLike<number>): Agreement {
  const [first, second] = [withSingletons(one), withSingletons(other)];
  const shared = overlaps(first, second).map(({ count }) => count);
  const [firstSizes, secondSizes] = [groupSizes(first), groupSizes(second)];
  const [inBoth, inFirst, inSecond] = [shared, firstSizes, secondSizes].map(pairsWithin);
  if (inBoth === inFirst && inBoth === inSecond) return { ari: 1, nmi: 1 };

  const expected = (inFirst * inSecond) / pairsWithin([one.length]);
  const entropies = entropy(firstSizes, one.length) + entropy(secondSizes, one.length);
  const information = Math.max(0, entropies - entropy(shared, one.length));
  return {
    ari: (inBoth - expected) / ((inFirst + inSecond) / 2 - expected),
    nmi: (2 * information) / entropies,
  };
}

function withSingletons(groups: ArrayLike<number>): Int32Array {
  let next = groupSizes(groups).length;
  return Int32Array.from(groups, (group) => (group < 0 ? next++ : group));
}

function pairsWithin(sizes: readonly number[]): number {
  return sizes.reduce((pairs, size) => pairs + (size * (size - 1)) / 2, 0);
}

function entropy(sizes: readonly number[], total: number): number {
  return sizes.reduce(
    (sum, size) => (size === 0 ? sum : sum - (size / total) * Math.log(size / total)),
    0,
  );
}
