import type { Pricing, PricingProblem } from "../pricer.js";
import { sum } from "../shares.js";
import { gridOf } from "./grid.js";
import { gridValuer } from "./grid-valuer.js";
import { type Listing, type ListRequest, listSubsets } from "./list-subsets.js";
import { bitsOf } from "./masks.js";
import { scanShortlist } from "./scan-shortlist.js";

const LONGEST_LIST = 4000;
const LONGEST_SHORTLIST = 6_000_000;
/** As a share of the duals. Within a wider gap lie too many subsets to list. */
const WIDEST_GAP = 0.08;
const MOST_COLUMNS = 200;
const MOST_SHORTLISTED_COLUMNS = 30;
/** In grid steps: a reduced profit below this is the LP solver's noise. */
const NOISE = 1e-3;

/** Lists the promising subsets on the 16-bit grid, and prices them in the exact weights. */
export async function denseExactPricing(problem: PricingProblem): Promise<Pricing> {
  const { instance, rules, meter } = problem;
  const grid = gridOf(instance);
  const valuer = gridValuer(grid, problem);
  const list = async (request: ListRequest): Promise<Listing> =>
    problem.shortlist
      ? scanShortlist(problem, grid, problem.shortlist, request)
      : listSubsets(problem, grid, request);
  const shortlist: Pricing["shortlist"] = async (gap) => {
    if (!problem.shortlist && gap > WIDEST_GAP * sum(problem.duals.map(Math.abs))) return undefined;
    const least = -gap - 1 / grid.scale;
    const { masks, complete } = await list({ least, most: LONGEST_SHORTLIST, rough: !rules });
    return complete ? masks : problem.shortlist;
  };

  for (let least = 0; ; ) {
    const { masks, complete } = await list({ least, most: LONGEST_LIST });
    const found: { members: number[]; reduced: number }[] = [];
    // A column's reduced profit, spread over its narrow vertices, is at most their shares.
    const shares = new Float64Array(grid.narrow.count).fill(least);
    for (let at = 0; at < masks.length; at += 2) {
      const members = bitsOf(masks[at], masks[at + 1]);
      const reduced = valuer.reducedProfit(members, meter);
      found.push({ members, reduced });
      for (const member of members)
        shares[member] = Math.max(shares[member], reduced / members.length);
    }
    found.sort((a, b) => b.reduced - a.reduced);
    const columns = found
      .slice(0, problem.shortlist ? MOST_SHORTLISTED_COLUMNS : MOST_COLUMNS)
      .map(({ members }) => valuer.column(members, meter));
    if (meter.stoppedBy) return { columns: [] };
    if (complete) return { columns, surplus: sum(shares), shortlist };
    const best = found[0]?.reduced ?? Infinity;
    if (best * grid.scale > NOISE) return { columns };
    // A list that is full of ties is no answer, so the next one leaves them out.
    least = 2 * best;
  }
}
