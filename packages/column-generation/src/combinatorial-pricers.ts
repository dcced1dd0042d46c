import { type PricingKind, pricingKind } from "./choose-pricing.js";
import { denseExactPricing } from "./dense/dense-exact.js";
import { MOST_VERTICES } from "./dense/masks.js";
import { tabuPricing } from "./dense/tabu.js";
import type { Pricer, PricingProblem } from "./pricer.js";
import { anchoredPricing } from "./sparse/anchored-pricing.js";
import { webExactPricing } from "./web/web-exact.js";
import { webWalks } from "./web/web-walks.js";

const HEURISTIC_NODES = 30;

function kindOf({ instance, rules, shortlist }: PricingProblem): PricingKind {
  if (shortlist) return "dense";
  const kind = pricingKind(instance);
  if (!rules || kind !== "network") return kind;
  // The search around each vertex drops members that do not pay, which rules may forbid.
  return Math.min(instance.rows, instance.columns) <= MOST_VERTICES ? "dense" : "web";
}

/** Tabu search; on large networks, a short search around each vertex. */
export const heuristicPricer: Pricer = (problem) => {
  // Going through a shortlist is quicker than any guess.
  if (problem.shortlist) return { columns: [] };
  const kind = kindOf(problem);
  if (kind === "network") return anchoredPricing(problem, HEURISTIC_NODES);
  return kind === "dense" ? tabuPricing(problem) : webWalks(problem);
};

/** Branch and bound: over all subsets, over windows of their size, or around each vertex. */
export const exactPricer: Pricer = (problem) => {
  const kind = kindOf(problem);
  if (kind === "network") return anchoredPricing(problem, Infinity);
  return kind === "dense" ? denseExactPricing(problem) : webExactPricing(problem);
};
