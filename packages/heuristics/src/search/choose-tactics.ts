import { annealingTactic } from "./annealing-tactic.js";
import { choosePlans, isTabular } from "./plans.js";
import { improveRegions } from "./regions.js";
import type { Context, Tactic } from "./tactic.js";

/** The tactics that suit the instance's shape, the likeliest first. */
export function chooseTactics(context: Context): Tactic[] {
  const { instance, shape } = context;
  const tactics = choosePlans(instance, shape).map((plan) => annealingTactic(context, plan));
  if (!isTabular(shape)) {
    tactics.push({
      attempt: (work) => ({ partition: improveRegions(context, work), from: "best" }),
      release: () => {},
    });
  }
  return tactics;
}
