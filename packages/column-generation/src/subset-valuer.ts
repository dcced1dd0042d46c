import type { Meter, Side } from "@bicluster/core";
import type { PricingProblem } from "./pricer.js";
import { WideChoice } from "./rules/wide-choice.js";

export type Terms = Pick<PricingProblem, "duals" | "rules">;

/** Adds to each wide vertex's gain its weights to the members. */
export type AddWeights = (members: readonly number[], gains: Float64Array, meter: Meter) => void;

interface Sides {
  readonly narrow: Side;
  readonly wide: Side;
}

/** The best column on some narrow vertices (counted from 0), in the exact weights. */
export class SubsetValuer {
  readonly #sides: Sides;
  readonly #duals: Float64Array;
  readonly #addWeights: AddWeights;
  readonly #gains: Float64Array;
  readonly #choice: WideChoice;

  constructor(sides: Sides, { duals, rules }: Terms, addWeights: AddWeights) {
    this.#sides = sides;
    this.#duals = duals;
    this.#addWeights = addWeights;
    this.#gains = new Float64Array(sides.wide.count);
    this.#choice = new WideChoice(sides.narrow, sides.wide, rules);
  }

  /** `-Infinity` if no column on these members keeps the rules. */
  reducedProfit(members: readonly number[], meter: Meter, chosen?: number[]): number {
    const { narrow, wide } = this.#sides;
    const { first, count } = wide;
    const gains = this.#gains;
    const duals = this.#duals;
    for (let lane = 0; lane < count; lane++) gains[lane] = -duals[first + lane];
    this.#addWeights(members, gains, meter);
    let paid = 0;
    for (const member of members) paid += duals[narrow.first + member];
    meter.spend(100 + 2 * count);
    return this.#choice.best(members, gains, meter, chosen) - paid;
  }

  column(members: readonly number[], meter: Meter): number[] {
    const vertices = members.map((member) => this.#sides.narrow.first + member);
    this.reducedProfit(members, meter, vertices);
    return vertices;
  }
}
