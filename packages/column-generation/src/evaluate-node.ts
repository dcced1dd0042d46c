import type { Monitor } from "@bicluster/core";
import type { Evaluation, Visit } from "@bicluster/lp";
import { type BranchingRule, branchingPair } from "./branching.js";
import type { Column } from "./column.js";
import { type Contraction, contract } from "./contraction.js";
import { allows, type Decisions } from "./decisions.js";
import { inheritShortlist, type Shortlist } from "./dense/shortlist.js";
import type { DualBound } from "./dual-bound.js";
import { generateColumns } from "./generate-columns.js";
import type { LpMaster } from "./master/lp-master.js";
import type { Prices } from "./master/solution.js";
import { nodePricers, type PricingSetup } from "./node-pricers.js";
import { roundSolution } from "./rounding.js";
import { rootDecisions } from "./rules/tree-rules.js";
import { blocksOf, evenShares } from "./shares.js";

export interface Tree extends PricingSetup {
  readonly monitor: Monitor;
  readonly master: LpMaster;
  readonly bound: DualBound;
  readonly branching: BranchingRule;
  readonly columnsPerRound: number;
}

export interface Node {
  readonly decisions: Decisions;
  /** What the parent ended with. */
  readonly columns: readonly Column[];
  readonly prices: Prices;
  readonly listed?: { readonly shortlist: Shortlist; readonly contraction: Contraction };
}

export function rootNode({ instance, rules, monitor, makeColumn }: Tree): Node {
  return {
    decisions: rootDecisions(rules),
    columns: monitor.cost < Infinity ? blocksOf(monitor.partition).map(makeColumn) : [],
    prices: { duals: evenShares(instance, monitor.partition), toll: 0 },
  };
}

export async function evaluateNode(
  tree: Tree,
  node: Node,
  visit: Visit,
): Promise<Evaluation<Node>> {
  const { instance, monitor, master, bound } = tree;
  const { decisions, listed } = node;
  const contraction = contract(instance, decisions);
  if (!contraction) return { status: "closed" };
  const inherited = listed && inheritShortlist(listed.shortlist, listed.contraction, contraction);
  monitor.spend(40 * instance.neighbour.length + 3 * (listed?.shortlist.length ?? 0));
  const pricers = nodePricers(tree, decisions, contraction, inherited);
  master.replace(node.columns.filter((column) => allows(decisions, column)));

  for (let centre = node.prices; ; ) {
    const relaxation = await generateColumns({ ...tree, visit, pricers, centre });
    if (relaxation)
      for (const partition of roundSolution(instance, relaxation.solution, tree.rules))
        monitor.offer(partition);
    if (monitor.prunes(visit.bound)) return { status: "closed" };
    if (!relaxation) break;
    const { solution, surplus } = relaxation;
    // Without a proof the node stays open, but branching on would find nothing better.
    if (surplus === undefined && bound.wouldClose(solution.profit)) break;
    const pair = branchingPair(instance, solution, tree.branching);
    if (pair) {
      const shortlist =
        surplus === undefined
          ? inherited
          : await relaxation.shortlist?.(bound.gap(solution, surplus));
      const child = {
        columns: master.columns,
        prices: solution,
        listed: shortlist && { shortlist, contraction },
      };
      const children = [
        { ...child, decisions: { ...decisions, together: [...decisions.together, pair] } },
        { ...child, decisions: { ...decisions, apart: [...decisions.apart, pair] } },
      ];
      return { status: "branched", bound: visit.bound, children };
    }
    // A partition solves the relaxation, so only the LP solver's tolerance keeps the node open.
    if (master.precise) break;
    master.precise = true;
    centre = solution;
  }
  return { status: "gave-up", bound: visit.bound };
}
