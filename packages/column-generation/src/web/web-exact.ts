import type { Pricing, PricingProblem } from "../pricer.js";
import { sum } from "../shares.js";
import { webOf } from "./web.js";
import { webValuer } from "./web-valuer.js";
import { WindowSearch } from "./window-search.js";

/** The search's sums err by far less than this share of all bonuses and duals. */
const RELATIVE_ERROR = 64 * Number.EPSILON;

/**
 * Gives the best column of each anchor: its first vertex in the web's order. Disjoint columns have
 * different anchors, so their reduced profits add up to a surplus.
 */
export function webExactPricing(problem: PricingProblem): Pricing {
  const { meter, duals } = problem;
  const web = webOf(problem.instance);
  const error = RELATIVE_ERROR * (sum(web.bonus.map(Math.abs)) + sum(duals.map(Math.abs)));
  const search = new WindowSearch(web, problem, error, meter);
  const valuer = webValuer(web, problem);
  const columns: number[][] = [];
  let surplus = 0;
  for (let rank = web.narrow.count - 1; rank >= 0 && !meter.stoppedBy; rank--) {
    search.run(rank);
    if (search.members) columns.push(valuer.column(search.members, meter));
    surplus += search.best + 2 * error;
  }
  return meter.stoppedBy ? { columns } : { columns, surplus };
}
