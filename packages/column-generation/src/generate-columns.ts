import type { Column } from "./column.js";
import type { LpMaster } from "./master/lp-master.js";
import { blend, gainOf, type MasterSolution, ranked } from "./master/solution.js";
import type { WarmStart } from "./node.js";
import type { Answer, PhasedPricing, PricingContext } from "./phased-pricing.js";

export interface Generation extends PricingContext {
  readonly master: LpMaster;
  readonly columnsPerRound: number;
}

/** With the last pricer's answer to the solution's own prices. */
export interface Relaxation extends Omit<Answer, "columns" | "profit"> {
  readonly solution: MasterSolution;
  readonly next: WarmStart;
}

/**
 * Pricing looks this far back toward the best duals so far, which damps their swings (Wentges,
 * 1997). Each step is taken when the one before it gave the master nothing.
 */
const SMOOTHING = [0.7, 0.3, 0];
const RELATIVE_TOLERANCE = 1e-14;

/** Solves a node's relaxation. Gives nothing if the node's bound prunes it first, or on a stop. */
export async function generateColumns(
  { master, monitor, columnsPerRound }: Generation,
  pricing: PhasedPricing,
  start: WarmStart,
): Promise<Relaxation | undefined> {
  let centre = { prices: start.prices, profit: Infinity };

  async function price(
    solution: MasterSolution,
    smoothing: number,
  ): Promise<Omit<Answer, "profit">> {
    const prices = blend(solution, centre.prices, smoothing);
    const improves = (column: Column): boolean =>
      gainOf(column, solution) > RELATIVE_TOLERANCE * Math.abs(column.profit) &&
      !master.has(column);
    const { profit, ...answer } = await pricing.ask({
      prices,
      active: solution.used.map(({ column }) => column.vertices),
      wanted: improves,
      settled: smoothing === 0,
    });
    if (profit < centre.profit) centre = { prices, profit };
    return answer;
  }

  while (!pricing.over) {
    const solution = await master.solve(monitor);
    if (!solution) return undefined;
    for (const smoothing of SMOOTHING) {
      const { columns, ...proof } = await price(solution, smoothing);
      if (pricing.over) return undefined;
      if (columns.length > 0) {
        master.trim(solution);
        master.add(ranked(columns, solution).slice(0, columnsPerRound));
        break;
      }
      if (smoothing === 0 && !(solution.shortfall > 0 && master.raiseFine()))
        return { ...proof, solution, next: { prices: solution, columns: master.columns } };
    }
  }
  return undefined;
}
