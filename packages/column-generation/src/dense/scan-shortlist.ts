import type { PricingProblem } from "../pricer.js";
import { type Grid, gridFloor } from "./grid.js";
import { gridValuer } from "./grid-valuer.js";
import type { Listing, ListRequest } from "./list-subsets.js";
import { MASK_BATCH, MaskValuer } from "./mask-valuer.js";
import { bitsOf } from "./masks.js";
import { rentedDuals } from "./rent.js";
import type { Shortlist } from "./shortlist.js";

/** As `listSubsets`, by going through a shortlist. */
export function scanShortlist(
  problem: PricingProblem,
  grid: Grid,
  list: Shortlist,
  { least, most, rough }: ListRequest,
): Listing {
  const { meter } = problem;
  const prices = rentedDuals(grid, problem);
  const floor = gridFloor(grid, prices, least);
  const scanner = new MaskValuer(grid, prices.narrow);
  const { masks, work } = scanner;
  scanner.setWideDuals(prices.wide);
  meter.spend(work.setUp);
  const valuer = gridValuer(grid, problem);
  const kept = new Int32Array(Math.min(list.length, 2 * (most + MASK_BATCH)));
  let end = 0;
  for (let first = 0; first < list.length && end <= 2 * most; first += 2 * MASK_BATCH) {
    const count = Math.min(MASK_BATCH, (list.length - first) / 2);
    masks.set(list.subarray(first, first + 2 * count));
    const values = scanner.values(count);
    for (let entry = 0; entry < count; entry++) {
      if (values[entry] <= floor) continue;
      const low = masks[2 * entry];
      const high = masks[2 * entry + 1];
      if (!rough && !(valuer.reducedProfit(bitsOf(low, high), meter) > least)) continue;
      kept[end++] = low;
      kept[end++] = high;
    }
    if (meter.spend(count * work.mask)) break;
  }
  scanner.release();
  return { masks: kept.slice(0, end), complete: end <= 2 * most && !meter.stoppedBy };
}
