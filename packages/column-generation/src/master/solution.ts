import type { LpResult } from "@bicluster/lp";
import { type Column, reducedProfit } from "../column.js";
import type { CountRange } from "../pricer.js";

/** The master's dual values. Any at all give a bound, once they are priced. */
export interface Prices {
  readonly duals: Float64Array;
  /** The dual of the limits on the number of biclusters. */
  readonly toll: number;
}

export interface MasterSolution extends Prices {
  readonly profit: number;
  /** The columns with a positive value. */
  readonly used: readonly { readonly column: Column; readonly value: number }[];
  /** By how much the columns fail to cover the vertices that may not stand alone. */
  readonly shortfall: number;
}

export function gainOf(column: Column, { duals, toll }: Prices): number {
  return reducedProfit(column, duals) - toll;
}

/** The prices a `share` of the way from `from` to `to`. */
export function blend(from: Prices, to: Prices, share: number): Prices {
  return {
    duals: from.duals.map((dual, v) => share * to.duals[v] + (1 - share) * dual),
    toll: share * to.toll + (1 - share) * from.toll,
  };
}

/** The master's rows. */
export interface Program {
  readonly vertices: number;
  /** The rows that have a lower limit, and what each pays for falling short. */
  readonly required: readonly number[];
  readonly fine: number;
  /** The limits on the number of columns. Their row comes last, and is fined like a vertex. */
  readonly count: CountRange | undefined;
}

const LEAST_VALUE = 1e-7;

/** Reads a minimising LP whose costs are `scale` times ours, with the fines' variables first. */
export function readSolution(
  { vertices, required, fine }: Program,
  columns: readonly Column[],
  result: Pick<LpResult, "values" | "duals">,
  scale: number,
): MasterSolution {
  const duals = result.duals.map((dual) => Math.max(0, -dual / scale));
  let shortfall = 0;
  required.forEach((v, at) => {
    duals[v] = -result.duals[v] / scale;
    if (result.values[at] > LEAST_VALUE) shortfall += result.values[at];
  });
  const used: { column: Column; value: number }[] = [];
  let profit = -fine * shortfall;
  columns.forEach((column, at) => {
    const value = result.values[required.length + at];
    if (value <= LEAST_VALUE) return;
    used.push({ column, value });
    profit += value * column.profit;
  });
  return {
    profit,
    duals: duals.subarray(0, vertices),
    toll: duals[vertices] ?? 0,
    used,
    shortfall,
  };
}

/** The columns by falling gain. */
export function ranked(columns: readonly Column[], prices: Prices): Column[] {
  return columns
    .map((column) => ({ column, gain: gainOf(column, prices) }))
    .sort((a, b) => b.gain - a.gain)
    .map(({ column }) => column);
}
