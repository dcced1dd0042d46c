import { edgeCount, type Instance } from "@bicluster/core";
import { denseExactPricing } from "./dense/dense-exact.js";
import { MOST_VERTICES } from "./dense/masks.js";
import { tabuPricing } from "./dense/tabu.js";
import type { Pricer, PricingProblem } from "./pricer.js";
import { anchoredPricing } from "./sparse/anchored-pricing.js";

/** Up to this many narrow vertices, the dense search is quick on sparse instances too. */
const ALWAYS_DENSE = 36;
const LEAST_DENSITY = 0.15;
const HEURISTIC_NODES = 30;

export function suitsDenseSearch(instance: Instance): boolean {
  const narrow = Math.min(instance.rows, instance.columns);
  if (narrow <= ALWAYS_DENSE) return true;
  return (
    narrow <= MOST_VERTICES &&
    edgeCount(instance) >= LEAST_DENSITY * instance.rows * instance.columns
  );
}

/** The master's LP is quick up to this many vertices, on dense and on sparse instances. */
const LARGEST_DENSE_MASTER = 400;
const LARGEST_SPARSE_MASTER = 4000;

/** @internal Whether `branchAndPrice` is likely to give a proof or a good bound. */
export function suitsBranchAndPrice(instance: Instance): boolean {
  const { rows, columns } = instance;
  if (suitsDenseSearch(instance)) return rows + columns <= LARGEST_DENSE_MASTER;
  const sparse = edgeCount(instance) <= LEAST_DENSITY * rows * columns;
  return sparse && rows + columns <= LARGEST_SPARSE_MASTER;
}

function isDense({ instance, rules, shortlist }: PricingProblem): boolean {
  const fits = Math.min(instance.rows, instance.columns) <= MOST_VERTICES;
  return shortlist !== undefined || (rules ? fits : suitsDenseSearch(instance));
}

/** Tabu search on dense instances; a short search around each vertex on sparse ones. */
export const heuristicPricer: Pricer = (problem) => {
  if (problem.shortlist) return { columns: [] };
  return isDense(problem) ? tabuPricing(problem) : anchoredPricing(problem, HEURISTIC_NODES);
};

/** Branch and bound: over all subsets on dense instances, around each vertex on sparse ones. */
export const exactPricer: Pricer = (problem) =>
  isDense(problem) ? denseExactPricing(problem) : anchoredPricing(problem, Infinity);
