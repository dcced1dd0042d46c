import { narrowAndWide } from "@bicluster/core";
import type { Pricing, PricingProblem } from "../pricer.js";
import { laneGains } from "./lane-gains.js";
import { anchorOrder } from "./partners.js";
import { raiseDuals, roundingMargin, subsetsOf } from "./raise-duals.js";

/** About what a node of the search costs on a small network. */
const WORK_PER_NODE = 1000;

/** Gives a column for each anchor that has one, and a surplus whatever the node limit. */
export function anchoredPricing(
  problem: Pick<PricingProblem, "instance" | "duals" | "apart" | "meter">,
  nodeLimit: number,
): Pricing {
  const { instance, duals, apart, meter } = problem;
  const order = anchorOrder(instance, narrowAndWide(instance)[0]);
  const patience = WORK_PER_NODE * nodeLimit;
  const raising = raiseDuals({ instance, order, anchors: order, duals, apart, patience }, meter);
  const gainsOf = laneGains(instance);
  const columns = Array.from(subsetsOf(raising), (members) => {
    const column = Array.from(members);
    gainsOf(members, (lane, gain) => {
      if (gain > duals[lane]) column.push(lane);
    });
    return column;
  });
  if (meter.stoppedBy) return { columns };
  return { columns, surplus: raising.surplus + roundingMargin(instance, duals) };
}
