import { ruledTactics } from "../rules/ruled-tactics.js";
import { annealingTactic } from "./annealing-tactic.js";
import type { Context } from "./context.js";
import { crossing } from "./cross-groups.js";
import {
  type AnnealingPlan,
  densePlan,
  groupPlan,
  LEAST_UNITS,
  refitPlan,
  sparsePlan,
  unitsPerWeight,
} from "./plans.js";
import { improveRegions } from "./regions.js";
import { isLoose, isTabular, TALL, tallness } from "./shape.js";
import type { Tactic } from "./tactic.js";

/** From this many cells for an edge on, the lists compete with the tables. */
const THIN = 10;
/** A sweep with re-fitting costs the cells times the blocks, which grow with the narrow side. */
const WIDEST_REFIT = 1200;
/** Loose biclusters are few, so re-fitting pays up to this many cells for an edge. */
const LOOSE_CELLS_PER_EDGE = 120;

/** The tactics that suit the instance's shape, the likeliest first. */
export function chooseTactics(context: Context): Tactic[] {
  const tactics = choosePlans(context).map((plan) => annealingTactic(context, plan));
  if (!isTabular(context.shape) && !isLoose(context.shape)) {
    tactics.push({
      attempt: (work) => ({ partition: improveRegions(context, work), from: "best" }),
      release: () => {},
    });
  }
  if (context.rules) return ruledTactics(context, context.rules, tactics);
  return isLoose(context.shape) ? tactics.map((tactic) => crossing(context, tactic)) : tactics;
}

/** The annealers that suit the instance's shape, the likeliest first. */
function choosePlans(context: Context): AnnealingPlan[] {
  if (isLoose(context.shape)) return loosePlans(context);
  return isTabular(context.shape) ? tablePlans(context) : [sparsePlan(context)];
}

function loosePlans(context: Context): AnnealingPlan[] {
  const { instance, shape } = context;
  const plans = [groupPlan(context)];
  const narrow = Math.min(instance.rows, instance.columns);
  if (narrow <= WIDEST_REFIT && shape.cells <= LOOSE_CELLS_PER_EDGE * shape.edges) {
    plans.push(refitPlan(context));
  }
  return plans;
}

function tablePlans(context: Context): AnnealingPlan[] {
  const { instance, shape } = context;
  const tall = tallness(instance) > TALL;
  const plans = unitsPerWeight(shape) >= LEAST_UNITS ? [densePlan(context)] : [];
  if (Math.min(instance.rows, instance.columns) <= WIDEST_REFIT || (plans.length === 0 && tall)) {
    plans.splice(tall ? 0 : 1, 0, refitPlan(context));
  }
  if (plans.length === 0 || shape.cells > THIN * shape.edges) plans.push(sparsePlan(context));
  return plans;
}
