import type { Meter } from "@bicluster/core";
import type { PricingProblem } from "../pricer.js";
import { WideChoice } from "../rules/wide-choice.js";
import type { Grid } from "./grid.js";

export type Terms = Pick<PricingProblem, "duals" | "rules">;

/** The best column on some narrow vertices (counted from 0), in the exact weights. */
export class SubsetValuer {
  readonly #grid: Grid;
  readonly #duals: Float64Array;
  readonly #gains: Float64Array;
  readonly #choice: WideChoice;

  constructor(grid: Grid, { duals, rules }: Terms) {
    this.#grid = grid;
    this.#duals = duals;
    this.#gains = new Float64Array(grid.wide.count);
    this.#choice = new WideChoice(grid.narrow, grid.wide, rules);
  }

  /** `-Infinity` if no column on these members keeps the rules. */
  reducedProfit(members: readonly number[], meter: Meter, chosen?: number[]): number {
    const { narrow, wide, exactWeight } = this.#grid;
    const { first, count } = wide;
    const gains = this.#gains;
    const duals = this.#duals;
    for (let lane = 0; lane < count; lane++) gains[lane] = -duals[first + lane];
    let paid = 0;
    for (const member of members) {
      paid += duals[narrow.first + member];
      for (let lane = 0, at = member * count; lane < count; lane++, at++)
        gains[lane] += exactWeight[at];
    }
    meter.spend(100 + (2 + members.length) * count);
    return this.#choice.best(members, gains, meter, chosen) - paid;
  }

  column(members: readonly number[], meter: Meter): number[] {
    const vertices = members.map((member) => this.#grid.narrow.first + member);
    this.reducedProfit(members, meter, vertices);
    return vertices;
  }
}
