import type { Instance } from "@bicluster/core";
import type { Evaluation, Visit } from "@bicluster/lp";
import { closeByBlocks } from "./blocks/close-by-blocks.js";
import { suitsBlocks } from "./blocks/suits-blocks.js";
import { type BranchingRule, branchingPair } from "./branching.js";
import { contract } from "./contraction.js";
import { allows } from "./decisions.js";
import { inheritShortlist, type Shortlist } from "./dense/shortlist.js";
import { generateColumns, type Relaxation } from "./generate-columns.js";
import { generateRoughly } from "./generate-roughly.js";
import type { LpMaster } from "./master/lp-master.js";
import { type Node, narrowPart, type WarmStart } from "./node.js";
import { nodePricers, type PricingSetup } from "./node-pricers.js";
import { PhasedPricing, type PricingContext } from "./phased-pricing.js";
import type { VertexPair } from "./pricer.js";
import { roundSolution } from "./rounding.js";

export interface Tree extends PricingSetup, PricingContext {
  readonly master: LpMaster;
  readonly branching: BranchingRule;
  readonly columnsPerRound: number;
  /** Whether the root may be searched block by block before it is branched on. */
  readonly byBlocks: boolean;
}

/** A relaxation that leaves its node open, and the pair to branch on. */
interface Split {
  readonly relaxation: Relaxation;
  readonly pair: VertexPair;
}

const WORK_PER_PAIR = 40;
const WORK_PER_LISTED_WORD = 3;
/** In a rough solution, a pair that is split less evenly than this may be noise. */
const LEAST_ROUGH_SHARE = 0.02;
/** After a shortlist has grown too long, the next is tried at this share of its gap. */
const NARROWER = 0.7;

export async function evaluateNode(
  tree: Tree,
  node: Node,
  visit: Visit,
): Promise<Evaluation<Node>> {
  const { instance, monitor } = tree;
  const { decisions, listed } = node;
  const contraction = contract(instance, decisions);
  if (!contraction) return { status: "closed" };
  const inherited = listed && inheritShortlist(listed.shortlist, listed.contraction, contraction);
  monitor.spend(
    WORK_PER_PAIR * instance.neighbour.length +
      WORK_PER_LISTED_WORD * (listed?.shortlist.length ?? 0),
  );
  const pricers = nodePricers(tree, decisions, contraction, inherited);
  const pricing = new PhasedPricing(tree, visit, pricers, inherited !== undefined);
  const split = await relax(tree, allowedStart(instance, node), pricing);
  if (monitor.prunes(visit.bound)) return { status: "closed" };
  if (!split) return { status: "gave-up", bound: visit.bound };

  const { relaxation, pair } = split;
  if (tree.byBlocks && visit.depth === 0 && suitsBlocks(tree, relaxation)) {
    await closeByBlocks(tree, relaxation.solution.duals, visit);
    if (monitor.prunes(visit.bound)) return { status: "closed" };
  }
  const shortlist = await shortlistFor(tree, relaxation, inherited);
  const child = { start: relaxation.next, listed: shortlist && { shortlist, contraction } };
  const children = [
    { ...child, decisions: { ...decisions, together: [...decisions.together, pair] } },
    { ...child, decisions: { ...decisions, apart: [...decisions.apart, pair] } },
  ];
  return { status: "branched", bound: visit.bound, children };
}

/** The rough master lets wide vertices choose freely, so it cannot keep decisions on them. */
function allowedStart(instance: Instance, { start, decisions }: Node): WarmStart {
  const decided = [...decisions.together, ...decisions.apart].flat();
  const free = narrowPart(instance, decided).length === decided.length;
  return {
    prices: start.prices,
    columns: start.columns.filter((column) => allows(decisions, column)),
    seeds: free ? start.seeds?.filter((seed) => allows(decisions, seed)) : undefined,
  };
}

/** Gives nothing where the node is pruned, or must stay open for good. */
async function relax(
  tree: Tree,
  first: WarmStart,
  pricing: PhasedPricing,
): Promise<Split | undefined> {
  const { instance, rules, monitor, master, bound } = tree;
  const improves = ({ solution }: Relaxation): boolean =>
    roundSolution(instance, solution, rules).filter((partition) => monitor.offer(partition))
      .length > 0;
  let start = first;
  while (start.seeds) {
    const relaxation = await generateRoughly(tree, pricing, start);
    const improved = relaxation && improves(relaxation);
    if (!relaxation || pricing.over) return undefined;
    const { solution, next } = relaxation;
    if (next.seeds && !(improved && bound.wouldClose(solution.profit))) {
      const pair = branchingPair(instance, solution, tree.branching, LEAST_ROUGH_SHARE);
      if (pair) return { relaxation, pair };
    }
    start = improved ? next : { ...next, seeds: undefined };
  }
  master.replace(start.columns);
  for (;;) {
    const relaxation = await generateColumns(tree, pricing, start);
    if (relaxation) improves(relaxation);
    if (!relaxation || pricing.over) return undefined;
    const { solution, surplus, deferred } = relaxation;
    const hopeless = surplus === undefined && bound.wouldClose(solution.profit);
    const pair = hopeless ? undefined : branchingPair(instance, solution, tree.branching);
    if (pair) return { relaxation, pair };
    start = relaxation.next;
    if (deferred) pricing.insistent = true;
    // Without a proof the node stays open, but branching on would find nothing better.
    else if (hopeless || master.precise) return undefined;
    // A partition solves the relaxation, so only the LP solver's tolerance keeps the node open.
    else master.precise = true;
  }
}

async function shortlistFor(
  { bound, effort }: Tree,
  { solution, surplus, shortlist }: Relaxation,
  inherited: Shortlist | undefined,
): Promise<Shortlist | undefined> {
  if (surplus === undefined || !shortlist) return inherited;
  const gap = bound.gap(solution, surplus);
  if (!inherited && gap > effort.listableGap) return undefined;
  const list = await shortlist(gap);
  effort.listableGap = list ? effort.listableGap : NARROWER * gap;
  return list;
}
