export { blocksTask } from "./blocks/block-search.js";
export * from "./bounds.js";
export { type BranchAndPriceOptions, branchAndPrice } from "./branch-and-price.js";
export {
  type BranchingNode,
  type BranchingRule,
  narrowPairBranching,
  rowColumnBranching,
} from "./branching.js";
export { suitsBranchAndPrice } from "./choose-pricing.js";
export { exactPricer, heuristicPricer } from "./combinatorial-pricers.js";
export { pricingTask } from "./dense/list-subsets.js";
export type { ColumnRules, Pricer, Pricing, PricingProblem, VertexPair } from "./pricer.js";
export { greedyPricer } from "./thesis/greedy-pricer.js";
export { pairMipPricer, rowMipPricer } from "./thesis/mip-pricers.js";
