import { ruledTactics } from "../rules/ruled-tactics.js";
import { annealingTactic } from "./annealing-tactic.js";
import type { Context } from "./context.js";
import { crossing } from "./cross-groups.js";
import { findHeavyPairs } from "./heavy-pairs.js";
import {
  type AnnealingPlan,
  densePlan,
  GROUP_CLIMATE,
  groupPlan,
  HEAVY_CLIMATE,
  LEAST_UNITS,
  refitPlan,
  SPARSE_CLIMATE,
  sparsePlan,
  unitsPerWeight,
} from "./plans.js";
import { improveRegions } from "./regions.js";
import { isLoose, isTabular, TALL, tallness } from "./shape.js";
import type { Tactic } from "./tactic.js";
import { temperedTactic } from "./tempered-tactic.js";

/** From this many cells for an edge on, the lists compete with the tables. */
const THIN = 10;
/** A sweep with re-fitting costs the cells times the blocks, which grow with the narrow side. */
const WIDEST_REFIT = 1200;
/** Loose biclusters are few, so re-fitting pays up to this many cells for an edge. */
const LOOSE_CELLS_PER_EDGE = 120;
/** Groups help a network in which a non-edge costs less than this share of an edge. */
const CHEAP_NON_EDGE = 0.9;

/** The tactics that suit the instance's shape, the likeliest first. */
export function chooseTactics(context: Context): Tactic[] {
  const { shape, rules } = context;
  const heavy = findHeavyPairs(context);
  const plans = [...choosePlans(context)];
  // A heavy edge moves only with both its ends.
  if (heavy?.hasEdges) plans.push(groupPlan(context, HEAVY_CLIMATE));
  const tactics = plans.map((plan) => annealingTactic(context, plan));
  if (!isTabular(shape) && !isLoose(shape)) {
    tactics.push({
      attempt: (work) => ({ partition: improveRegions(context, work), from: "best" }),
      release: () => {},
    });
  }
  if (heavy) {
    tactics.push(temperedTactic(context, heavy, likeliestTactic));
  }
  if (rules) return ruledTactics(context, rules, tactics);
  const climate = isLoose(shape) ? GROUP_CLIMATE : heavy?.hasEdges && HEAVY_CLIMATE;
  return climate ? tactics.map((tactic) => crossing(context, tactic, climate)) : tactics;
}

/** The first tactic of a search without rules. */
export function likeliestTactic(context: Context): Tactic {
  const [plan] = choosePlans(context);
  return annealingTactic(context, plan);
}

function choosePlans(context: Context): Iterable<AnnealingPlan> {
  const { shape } = context;
  if (isLoose(shape)) return loosePlans(context);
  if (isTabular(shape)) return tablePlans(context);
  if (shape.repulsion >= CHEAP_NON_EDGE) return [sparsePlan(context)];
  return [sparsePlan(context), groupPlan(context, SPARSE_CLIMATE)];
}

function loosePlans(context: Context): AnnealingPlan[] {
  const { instance, shape } = context;
  const groups = groupPlan(context, GROUP_CLIMATE);
  const narrow = Math.min(instance.rows, instance.columns);
  if (narrow > WIDEST_REFIT || shape.cells > LOOSE_CELLS_PER_EDGE * shape.edges) return [groups];
  return tallness(instance) > TALL ? [refitPlan(context), groups] : [groups, refitPlan(context)];
}

/** One at a time, as it takes a pass over the lists to see whether the dense tables fit. */
function* tablePlans(context: Context): Iterable<AnnealingPlan> {
  const { instance, shape } = context;
  const tall = tallness(instance) > TALL;
  const narrow = Math.min(instance.rows, instance.columns) <= WIDEST_REFIT;
  const fitsDense = (): boolean => unitsPerWeight(shape) >= LEAST_UNITS;
  if (tall && (narrow || !fitsDense())) yield refitPlan(context);
  if (fitsDense()) yield densePlan(context);
  if (!tall && narrow) yield refitPlan(context);
  const hasTable = tall || narrow || fitsDense();
  if (!hasTable || shape.cells > THIN * shape.edges) yield sparsePlan(context);
}
