// Thesis, chapter 4, with Ryan and Foster's branching (1981).
import {
  createRandom,
  InputError,
  type Instance,
  Monitor,
  type Partition,
  type RunOptions,
  type Solution,
  singleThread,
  type Workers,
} from "@bicluster/core";
import { allowsAllAlone, findClash, guarded, rulesInForce, shown } from "@bicluster/core/internal";
import { type Backend, branchAndBound } from "@bicluster/lp";
import { type BranchingRule, narrowPairBranching } from "./branching.js";
import { pricingKind } from "./choose-pricing.js";
import { columnMaker } from "./column.js";
import { exactPricer, heuristicPricer } from "./combinatorial-pricers.js";
import { DualBound } from "./dual-bound.js";
import { evaluateNode, type Tree } from "./evaluate-node.js";
import { LpMaster } from "./master/lp-master.js";
import { firstStart, type Node } from "./node.js";
import type { Pricer } from "./pricer.js";
import { rootDecisions } from "./rules/tree-rules.js";
import { blocksOf } from "./shares.js";

export interface BranchAndPriceOptions extends RunOptions {
  readonly backend: Backend;
  readonly start?: Partition;
  /**
   * Each is asked only when those before it found nothing, and only an exact one can prove.
   * One pricer is the thesis' standard generation, several its phased one.
   * Default `[heuristicPricer, exactPricer]`.
   */
  readonly pricers?: readonly Pricer[];
  /** How many columns may enter the master at a time. Default: all that were found. */
  readonly columnsPerRound?: number;
  /**
   * The thesis' rule is `rowColumnBranching`. Default `narrowPairBranching`, after a search block
   * by block where that suits. A rule that is given does all the branching.
   */
  readonly branching?: BranchingRule;
  /**
   * `rough` solves each master without the LP solver as far as that will do; `lp` never does, as in
   * the thesis. Default `rough`, or `lp` with `pricers` or `columnsPerRound`. Rules always take `lp`.
   */
  readonly master?: "rough" | "lp";
  readonly workers?: Workers;
  /** @internal Awaited before each call of a pricer. It gives the best solution known elsewhere. */
  readonly pause?: () => Promise<Partition>;
}

/** Runs until it has proven the optimum, or that no partition keeps the rules, or is stopped. */
export async function branchAndPrice(
  instance: Instance,
  options: BranchAndPriceOptions,
): Promise<Solution> {
  checkOptions(options);
  return guarded(instance, options, searchTree);
}

async function searchTree(instance: Instance, options: BranchAndPriceOptions): Promise<Solution> {
  const { backend, workers = singleThread, random = createRandom() } = options;
  const rules = rulesInForce(options.rules);
  const monitor = new Monitor(instance, options);
  if (options.start) monitor.offer(options.start);
  if (rules && !allowsAllAlone(rules) && findClash(instance, rules)) monitor.proveOptimal();
  if (monitor.shouldStop()) return monitor.finish();
  const { master = options.pricers || options.columnsPerRound ? "lp" : "rough" } = options;
  const isRough = master === "rough" && !rules;
  let offered = options.start;
  const tree: Tree = {
    instance,
    rules,
    monitor,
    master: new LpMaster(instance, backend, rules),
    bound: new DualBound(instance, monitor, rules),
    pricers: options.pricers ?? [heuristicPricer, exactPricer],
    branching: options.branching ?? narrowPairBranching,
    columnsPerRound: options.columnsPerRound ?? Infinity,
    byBlocks:
      isRough && !options.pricers && !options.branching && pricingKind(instance) === "dense",
    effort: { proof: 0, listableGap: Infinity },
    async pause() {
      const best = await options.pause?.();
      if (best && best !== offered) monitor.offer(best);
      offered = best;
    },
    makeColumn: columnMaker(instance),
    tools: { meter: monitor, random, backend, workers },
  };
  const blocks = monitor.cost < Infinity ? blocksOf(monitor.partition) : [];
  const start = firstStart(instance, monitor.partition, blocks.map(tree.makeColumn));
  const root: Node = {
    decisions: rootDecisions(rules),
    start: isRough ? start : { ...start, seeds: undefined },
  };
  try {
    await branchAndBound(monitor, root, (node, visit) => evaluateNode(tree, node, visit));
  } finally {
    tree.master.dispose();
  }
  return monitor.finish();
}

function checkOptions(options: Partial<BranchAndPriceOptions> = {}): void {
  const { backend, pricers, branching, master, columnsPerRound = Infinity } = options;
  if (typeof backend?.createModel !== "function")
    throw new InputError("branchAndPrice has no back end. Give `backend: await loadHighs()`.");
  if (!(columnsPerRound >= 1))
    throw new InputError(`columnsPerRound is ${columnsPerRound}. Give 1 or more.`);
  if (master !== undefined && master !== "rough" && master !== "lp")
    throw new InputError(`master is ${shown(master)}. Give "rough" or "lp".`);
  const usable = (list: unknown): boolean =>
    Array.isArray(list) && list.every((pricer) => typeof pricer === "function");
  if (pricers !== undefined && !usable(pricers))
    throw new InputError("pricers is no list of functions. Give one such as [exactPricer].");
  if (branching !== undefined && typeof branching !== "function")
    throw new InputError("branching is no function. Give one such as rowColumnBranching.");
}
