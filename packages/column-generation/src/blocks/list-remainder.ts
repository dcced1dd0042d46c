import type { Meter } from "@bicluster/core";
import { bitsOf } from "../dense/masks.js";
import { planSearch } from "../dense/plan-search.js";
import { NO_BOUND, SubsetSearch } from "../dense/subset-search.js";
import { discountedPrices, type Ledger, type Remainder } from "./remainder.js";

const LONGEST_LIST = 1_000_000;
const WORK_PER_LISTING = 30_000;

/** The masks of a remainder's subsets up to a rate, and a few more. Nothing if it gives up. */
export function listRemainder(
  ledger: Ledger,
  rest: Remainder,
  rate: number,
  meter: Meter,
): Int32Array | undefined {
  const { lanes, weight, wide } = ledger.grid;
  const members = bitsOf(rest.low, rest.high);
  const prices = discountedPrices(ledger, rate);
  const lines = new Int16Array(members.length * lanes);
  members.forEach((member, line) => {
    lines.set(weight.subarray(member * lanes, (member + 1) * lanes), line * lanes);
  });
  const narrow = { first: 0, end: members.length, count: members.length };
  const plan = planSearch(
    {
      grid: { lanes, weight: lines, narrow, wide },
      duals: { narrow: Int32Array.from(members, (member) => prices[member]), wide: rest.wide },
      apart: [],
      mostMembers: members.length,
      floor: 0,
    },
    meter,
  );
  const search = new SubsetSearch(plan, meter);
  const masks: number[] = [];
  search.run(rest.wide, { from: 0 }, 0, (low, high) => {
    const mask = [0, 0];
    for (const line of bitsOf(low, high)) mask[members[line] >> 5] |= 1 << members[line];
    return masks.push(...mask) > 2 * LONGEST_LIST ? NO_BOUND : 0;
  });
  search.release();
  const stopped = meter.spend(WORK_PER_LISTING);
  return stopped || masks.length > 2 * LONGEST_LIST ? undefined : Int32Array.from(masks);
}
