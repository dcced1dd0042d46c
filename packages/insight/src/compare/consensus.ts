import { groupSizes, overlaps } from "./agreement.js";
import { bestMatching, type Offer } from "./matching.js";

/** The group of each row and each column. A negative number is none. */
export interface Groups {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** How many cells each group covers. One that lacks a side covers none, and is no bicluster. */
export function areasOf({ rows, columns }: Groups): number[] {
  const widths = groupSizes(columns);
  return groupSizes(rows).map((height, group) => height * (widths[group] ?? 0));
}

/**
 * Hochreiter's consensus score: biclusters are matched one to one by the Jaccard index of their
 * cells, and the sum is divided by the larger number of biclusters.
 */
export function consensus(one: Groups, other: Groups): number {
  const [areas, otherAreas] = [areasOf(one), areasOf(other)];
  const count = Math.max(areas.filter(Boolean).length, otherAreas.filter(Boolean).length);
  if (count === 0) return 1;

  const sharedColumns = new Map(
    overlaps(one.columns, other.columns).map((cell) => [`${cell.one} ${cell.other}`, cell.count]),
  );
  const offers = areas.map((): Offer[] => []);
  for (const cell of overlaps(one.rows, other.rows)) {
    const shared = cell.count * (sharedColumns.get(`${cell.one} ${cell.other}`) ?? 0);
    if (shared === 0) continue;
    const worth = shared / (areas[cell.one] + otherAreas[cell.other] - shared);
    offers[cell.one].push({ partner: cell.other, worth });
  }
  return bestMatching(offers, otherAreas.length) / count;
}
