import { type Instance, type Monitor, positiveWeight, type Rules } from "@bicluster/core";
import { magnitudesOf } from "./master/magnitudes.js";
import type { Prices } from "./master/solution.js";
import type { CountRange } from "./pricer.js";
import { biclusterRange } from "./rules/tree-rules.js";

/** Turns prices, and the surplus that a pricer has proven for them, into a bound on the cost. */
export class DualBound {
  /** The weight of all edges: a profit p means a cost of `positive − p`. */
  readonly positive: number;
  readonly #monitor: Monitor;
  readonly #count: CountRange;
  /** No partition costs more. */
  readonly #ceiling: number;

  constructor(instance: Instance, monitor: Monitor, rules: Rules | undefined) {
    this.positive = positiveWeight(instance);
    this.#monitor = monitor;
    this.#count = biclusterRange(instance, rules) ?? { least: 0, most: 0 };
    this.#ceiling = magnitudesOf(instance).total * (1 + 1e-6);
  }

  /** The most profit that the prices allow, if no column has a surplus. */
  worth({ duals, toll }: Prices): number {
    let total = toll * (toll > 0 ? this.#count.most : this.#count.least);
    for (let v = 0; v < duals.length; v++) total += duals[v];
    return total;
  }

  /** `Infinity` where the bound is beyond every cost, which shows that no partition is left. */
  of(prices: Prices, surplus: number): number {
    const bound = this.positive - this.worth(prices) - surplus - this.#margin(prices);
    return bound > this.#ceiling ? Infinity : bound;
  }

  /** Whether a proof that no solution has more `profit` would close the node. */
  wouldClose(profit: number): boolean {
    const { precision, cost } = this.#monitor;
    const bound = this.positive - profit;
    return bound > this.#ceiling || precision.proves(precision.tighten(bound), cost);
  }

  /** How much more than `profit` would still close the node. */
  slack(profit: number): number {
    const { cost, precision } = this.#monitor;
    const rounding = precision.step > 0 ? precision.step : 1e-9 * cost;
    return this.positive - profit - Math.min(this.#ceiling, cost - rounding);
  }

  /** The least profit of a solution that is still wanted, less a margin for rounding. */
  get wanted(): number {
    const { cost, precision } = this.#monitor;
    return this.positive * (1 - 1e-9) - Math.min(this.#ceiling, cost - precision.step);
  }

  /** How far the prices and their surplus exceed the profit of any solution still wanted. */
  gap(prices: Prices, surplus: number): number {
    return this.worth(prices) + surplus - this.wanted + this.#margin(prices);
  }

  /**
   * A reduced profit is a sum of no more terms than there are vertices. The monitor allows for
   * terms as large as the edges in all, so this is for duals beyond that.
   */
  #margin({ duals, toll }: Prices): number {
    let magnitude = -this.positive + Math.abs(toll) * this.#count.most;
    for (let v = 0; v < duals.length; v++) magnitude += Math.abs(duals[v]);
    return 2 * duals.length * Number.EPSILON * Math.max(0, magnitude);
  }
}
