import type { Instance, Rules } from "@bicluster/core";
import type { Column } from "./column.js";
import type { Contraction } from "./contraction.js";
import { allows, type Decisions } from "./decisions.js";
import type { Shortlist } from "./dense/shortlist.js";
import type { Prices } from "./master/solution.js";
import type { Pricer, Pricing, PricingProblem } from "./pricer.js";
import { columnRules, fitsSize } from "./rules/tree-rules.js";

export interface NodePricing extends Omit<Pricing, "columns"> {
  readonly columns: readonly Column[];
}

/** A pricer bound to a node. It takes and gives the original instance's vertices. */
export type NodePricer = (
  prices: Prices,
  active: readonly (readonly number[])[],
) => Promise<NodePricing>;

/** What all nodes of a tree share. */
export interface PricingSetup {
  readonly instance: Instance;
  readonly rules: Rules | undefined;
  readonly pricers: readonly Pricer[];
  readonly makeColumn: (members: readonly number[]) => Column;
  readonly tools: Pick<PricingProblem, "meter" | "random" | "backend" | "workers">;
}

const WORK_PER_CALL = 10_000;
const WORK_PER_MEMBER = 300;

/** Whatever a pricer returns is priced again from the instance, and dropped if it is not allowed. */
export function nodePricers(
  { instance, rules, pricers, makeColumn, tools }: PricingSetup,
  decisions: Decisions,
  contraction: Contraction,
  shortlist: Shortlist | undefined,
): NodePricer[] {
  const { merged, members, apart } = contraction;
  const limits = columnRules(contraction, rules);
  return pricers.map((pricer) => async (prices, active) => {
    const { columns, ...proof } = await pricer({
      ...tools,
      instance: contraction.instance,
      apart,
      rules: limits && { ...limits, toll: prices.toll },
      shortlist,
      duals: contraction.duals(prices.duals),
      active: active.map((vertices) => [...new Set(vertices.map((v) => merged[v]))]),
    });
    tools.meter.spend(
      columns.reduce((work, column) => work + WORK_PER_MEMBER * column.length, WORK_PER_CALL),
    );
    return {
      ...proof,
      columns: columns
        .map((column) => makeColumn(column.flatMap((v) => members[v] ?? Number.NaN)))
        .filter((column) => fitsSize(instance, column, rules) && allows(decisions, column)),
    };
  });
}
