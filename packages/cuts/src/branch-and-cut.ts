// Branch-and-cut on the P4 model: the thesis, 3.3.2.
import {
  type Instance,
  Monitor,
  type Partition,
  type RunOptions,
  type Solution,
} from "@bicluster/core";
import { guarded, refuseRules } from "@bicluster/core/internal";
import { branchAndBound, type Evaluate } from "@bicluster/lp";
import { branchOnLines, branchOnPair, fixByReducedCost, isIntegral } from "./branching.js";
import { toPoint } from "./point.js";
import { FREE, type Node, Relaxation } from "./relaxation.js";
import { createRounding } from "./rounding.js";
import { type CutOptions, createSeparator, type Separator } from "./separator.js";
import { checkCutSize } from "./size.js";

export interface BranchAndCutOptions extends RunOptions, CutOptions {
  readonly start?: Partition;
}

/** A node branches once this many rounds have closed less than a share of its gap. */
const ROUNDS_JUDGED = 2;
const LEAST_SHARE_AT_ROOT = 0.07;
const LEAST_SHARE = 0.35;

/** Runs until the optimum is proven, or a criterion stops it. */
export async function branchAndCut(
  instance: Instance,
  options: BranchAndCutOptions,
): Promise<Solution> {
  refuseRules("branch-and-cut", options);
  return guarded(instance, options, cutInPasses);
}

async function cutInPasses(instance: Instance, options: BranchAndCutOptions): Promise<Solution> {
  checkCutSize(instance, options);
  const separate = createSeparator(instance, options);
  const monitor = new Monitor(instance, options);
  if (options.start) monitor.offer(options.start);
  // The LP is scaled to the cost at the start of a pass. A far cheaper optimum may lie below its
  // precision, and is then proven by another pass.
  for (let before = Infinity; monitor.cost < before && !monitor.shouldStop(); ) {
    before = monitor.cost;
    const relaxation = new Relaxation(instance, options.backend, monitor);
    try {
      const root = { fixed: new Int8Array(instance.rows * instance.columns).fill(FREE), rows: [] };
      await branchAndBound(monitor, root, cuttingPlanes(instance, relaxation, separate, monitor));
    } finally {
      relaxation.dispose();
    }
  }
  return monitor.finish();
}

function cuttingPlanes(
  instance: Instance,
  relaxation: Relaxation,
  separate: Separator,
  monitor: Monitor,
): Evaluate<Node> {
  const round = createRounding(instance, monitor);
  return async (node, visit) => {
    const leastShare = visit.depth === 0 ? LEAST_SHARE_AT_ROOT : LEAST_SHARE;
    const bounds: number[] = [];
    relaxation.enter(node);
    for (;;) {
      const relaxed = await relaxation.solve();
      if (relaxed === "infeasible") return { status: "closed" };
      if (relaxed === "gave-up") return { status: relaxed, bound: visit.bound };
      const { values, bound } = relaxed;
      round(values);
      if (monitor.prunes(bound)) return { status: "closed" };
      visit.raiseBound(bound);

      const rise = bound - (bounds.at(-ROUNDS_JUDGED) ?? -Infinity);
      bounds.push(bound);
      const integral = isIntegral(values);
      const gap = monitor.cost - monitor.precision.step - bound;
      const promising = integral || rise > leastShare * gap;
      if (promising && (await relaxation.tighten(values, separate))) continue;
      // A feasible integer point that does not close its node is beyond the LP's precision.
      if (integral) return { status: "gave-up", bound };
      const parent = fixByReducedCost(node, relaxed, monitor);
      const children =
        branchOnLines(parent, toPoint(instance.rows, instance.columns, values)) ??
        branchOnPair(parent, values);
      return { status: "branched", bound, children };
    }
  };
}
