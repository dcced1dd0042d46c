import type { Monitor } from "@bicluster/core";
import type { Visit } from "@bicluster/lp";
import type { Column } from "./column.js";
import type { DualBound } from "./dual-bound.js";
import type { LpMaster } from "./master/lp-master.js";
import { blend, gainOf, type MasterSolution, type Prices } from "./master/solution.js";
import type { NodePricer, NodePricing } from "./node-pricers.js";

export interface Generation {
  readonly master: LpMaster;
  readonly monitor: Monitor;
  readonly visit: Visit;
  readonly bound: DualBound;
  /** Each is asked only when those before it found nothing. */
  readonly pricers: readonly NodePricer[];
  readonly columnsPerRound: number;
  /** Prices that are thought to be near the best. */
  readonly centre: Prices;
}

/** With the last pricer's answer to the solution's own prices. */
export interface Relaxation extends Omit<NodePricing, "columns"> {
  readonly solution: MasterSolution;
}

/**
 * Pricing looks this far back toward the best duals so far, which damps their swings (Wentges,
 * 1997). Each step is taken when the one before it gave the master nothing.
 */
const SMOOTHING = [0.7, 0.3, 0];
const RELATIVE_TOLERANCE = 1e-14;

/** Solves a node's relaxation. Gives nothing if the node's bound prunes it first, or on a stop. */
export async function generateColumns(generation: Generation): Promise<Relaxation | undefined> {
  const { master, monitor, visit, bound, pricers, columnsPerRound } = generation;
  const over = (): boolean => monitor.shouldStop() || monitor.prunes(visit.bound);
  let centre = { prices: generation.centre, profit: Infinity };

  async function price(solution: MasterSolution, smoothing: number): Promise<NodePricing> {
    const prices = blend(solution, centre.prices, smoothing);
    const active = solution.used.map(({ column }) => column);
    const improves = (column: Column): boolean =>
      gainOf(column, solution) > RELATIVE_TOLERANCE * Math.abs(column.profit) &&
      !master.has(column);
    let answer: NodePricing = { columns: [] };
    let profit = Infinity;
    for (const pricer of pricers) {
      const { columns, ...proof } = await pricer(prices, active);
      if (proof.surplus !== undefined) visit.raiseBound(bound.of(prices, proof.surplus));
      answer = { ...proof, columns: columns.filter(improves) };
      profit = bound.worth(prices) + guessSurplus(columns, prices);
      // A costlier pricer is worth asking only where its answer could end the node.
      const decisive = smoothing === 0 || bound.wouldClose(profit);
      if (answer.columns.length > 0 || !decisive || over()) break;
    }
    if (profit < centre.profit) centre = { prices, profit };
    return answer;
  }

  while (!over()) {
    const solution = await master.solve(monitor);
    if (!solution) return undefined;
    for (const smoothing of SMOOTHING) {
      const { columns, ...proof } = await price(solution, smoothing);
      if (over()) return undefined;
      if (columns.length > 0) {
        master.trim(solution);
        master.add(ranked(columns, solution).slice(0, columnsPerRound));
        break;
      }
      if (smoothing === 0 && !(solution.shortfall > 0 && master.raiseFine()))
        return { ...proof, solution };
    }
  }
  return undefined;
}

function ranked(columns: readonly Column[], prices: Prices): Column[] {
  return columns
    .map((column) => ({ column, gain: gainOf(column, prices) }))
    .sort((a, b) => b.gain - a.gain)
    .map(({ column }) => column);
}

/** To steer by, never to prove: each vertex's share in the best column found that holds it. */
export function guessSurplus(columns: readonly Column[], prices: Prices): number {
  const taken = new Uint8Array(prices.duals.length);
  let surplus = 0;
  for (const column of ranked(columns, prices)) {
    const gain = gainOf(column, prices);
    if (gain <= 0) break;
    const free = column.vertices.filter((v) => !taken[v]);
    surplus += (gain * free.length) / column.vertices.length;
    for (const v of free) taken[v] = 1;
  }
  return surplus;
}
