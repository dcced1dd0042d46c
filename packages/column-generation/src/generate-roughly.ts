import { edgeCount, type Monitor, positiveWeight } from "@bicluster/core";
import type { Relaxation } from "./generate-columns.js";
import { gainOf } from "./master/solution.js";
import { narrowPart, type WarmStart } from "./node.js";
import type { PricingSetup } from "./node-pricers.js";
import type { PhasedPricing, PricingContext } from "./phased-pricing.js";
import { SubsetMaster } from "./sparse/subset-master.js";

/** Fractional solutions need duals that move far less than a bound alone does. */
const STIFFNESS = 0.04;
/** The duals circle around their best values, so a round prices their mean over its later steps. */
const FIRST_STEPS = 10;
const AVERAGED_STEPS = 20;
const MOST_ROUNDS = 100;
/** The master has settled when its doubt is under this share of the gap that is left. */
const SETTLED = 0.2;
/** After so many rounds, two children are cheaper than finding out whether a node just closes. */
const NODE_ROUNDS = 10;
const ROOT_ROUNDS = 25;
/** The root waits, too, until its doubt is under this share of the profit. */
const ROOT_DOUBT = 1e-3;
const CLEAR_FRACTION = 0.05;

/**
 * Solves a node's relaxation well enough to close it or to branch, with no LP solver. If it does
 * not settle, it hands on no seeds. Gives nothing if the node is pruned first, or on a stop.
 */
export async function generateRoughly(
  { instance, monitor, bound, makeColumn }: PricingSetup & PricingContext,
  pricing: PhasedPricing,
  start: WarmStart,
): Promise<Relaxation | undefined> {
  const meanEdge = positiveWeight(instance) / edgeCount(instance);
  const master = new SubsetMaster(instance, start.prices.duals.slice(), meanEdge / 2, STIFFNESS);
  for (const { vertices, value } of start.seeds ?? [])
    monitor.spend(
      master.add(Int32Array.from(vertices), (v, gain) => gain > master.duals[v], value),
    );
  let last = { doubt: Infinity, worth: Infinity };
  for (let round = 1; ; round++) {
    const prices = { duals: meanDuals(master, monitor), toll: 0 };
    if (pricing.over) return undefined;
    master.tidy();
    const subsets = master.list();
    const inUse = subsets.filter(({ value }) => value > 0);
    const worth = bound.worth(prices);
    const tolerance = SETTLED * Math.abs(bound.slack(worth));
    const steady = last.doubt + Math.abs(worth - last.worth) <= tolerance;
    const fractional = inUse.some(({ value }) => Math.min(value, 1 - value) > CLEAR_FRACTION);
    const overdue = pricing.insistent
      ? round >= ROOT_ROUNDS && last.doubt <= ROOT_DOUBT * worth
      : round >= NODE_ROUNDS;
    const impatient = overdue && fractional;
    const settled = impatient || (steady && !bound.wouldClose(worth));
    const { columns, profit, ...proof } = await pricing.ask({
      prices,
      active: inUse.map(({ members }) => members),
      wanted: (column) => !impatient && gainOf(column, prices) > (settled ? tolerance / 2 : 0),
      settled,
    });
    if (pricing.over) return undefined;
    const solved = impatient || (settled && columns.length === 0);
    if (solved || round === MOST_ROUNDS) {
      const used = inUse.map(({ members, lanes, value }) => ({
        column: makeColumn([...members, ...lanes]),
        value,
      }));
      const seeds = subsets.map(({ members, value }) => ({ vertices: members, value }));
      return {
        ...proof,
        solution: { ...prices, profit: worth, used, shortfall: 0 },
        next: {
          prices,
          columns: used.map(({ column }) => column),
          seeds: solved ? seeds : undefined,
        },
      };
    }
    last = { doubt: profit - worth, worth };
    for (const { vertices } of columns)
      monitor.spend(master.add(Int32Array.from(narrowPart(instance, vertices))));
  }
}

function meanDuals(master: SubsetMaster, monitor: Monitor): Float64Array {
  const { duals } = master;
  const mean = new Float64Array(duals.length);
  for (let step = -FIRST_STEPS; step < AVERAGED_STEPS && !monitor.spend(master.step()); step++) {
    if (step >= 0) for (let v = 0; v < mean.length; v++) mean[v] += duals[v] / AVERAGED_STEPS;
  }
  return mean;
}
