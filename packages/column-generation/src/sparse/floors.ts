import type { Instance } from "@bicluster/core";
import { sum } from "../shares.js";
import { edgeWeightOf, type Raising } from "./raise-duals.js";

/** At first no anchor's dual is under this share of its edges' weight. */
const FIRST_FLOOR = 0.4;
const FIRST_PATIENCE = 5e4;
const BOLDEST_FALL = 0.6;
const BOLDEST_RISE = 1.1;
/** The work on a vertex grows with about this power of the factor by which the floors fall. */
const ELASTICITY = 14;
/** Work counts once for each member, so these multiples of it double a round's work, or keep it. */
const DOUBLING = 16;
const KEEPING = 4;
/** The floors wait for the master while columns account for this share of what is left to gain. */
const MASTER_BEHIND = 0.2;
/** While rounds grow by less than `FLAT`, the allowance grows by `HASTE`, up to `MOST` rounds. */
const FLAT = 1.4;
const HASTE = 4;
const MOST = 2000;
/** One anchor's patience is this share of the allowance, over the root of their number. */
const PATIENCE = 0.3;

/**
 * Generous duals are quick to price, and any duals give a bound. So the anchors' duals have floors
 * that start high, and each sinks until the work on its vertex is in proportion to it.
 */
export class Floors {
  /** See `AnchorsInput`. */
  patience: number = FIRST_PATIENCE;
  readonly #anchors: Int32Array;
  readonly #floors: Float64Array;
  readonly #firstTotal: number;
  /** The effort that all anchors together may take in a round. */
  #allowance: number = 0;
  #lastWork: number = 0;

  /** Sets `floors`, and keeps it to change it. */
  constructor(instance: Instance, anchors: Int32Array, floors: Float64Array) {
    for (const v of anchors) floors[v] = FIRST_FLOOR * edgeWeightOf(instance, v);
    this.#anchors = anchors;
    this.#floors = floors;
    this.#firstTotal = sum(floors);
  }

  /** After a round of pricing that took `work`, and whose bound the floors lowered by `padding`. */
  move(raisings: readonly Raising[], work: number, padding: number): void {
    const floors = this.#floors;
    const doubt = raisings.reduce((total, raising) => total + raising.doubt, 0);
    const found = raisings.reduce((total, raising) => total + raising.surplus, -doubt);
    const behind = found > MASTER_BEHIND * (padding + doubt);
    const hasty = work > FLAT * this.#lastWork ? 0 : this.#allowance * (behind ? 1 : HASTE);
    this.#allowance = Math.max((behind ? KEEPING : DOUBLING) * work, Math.min(hasty, MOST * work));
    this.#lastWork = work;
    this.patience = (PATIENCE * this.#allowance) / Math.sqrt(this.#anchors.length);
    const workPerWeight = this.#allowance / this.#firstTotal;
    for (const v of this.#anchors) {
      if (floors[v] === 0) continue;
      let effort = 0;
      for (const raising of raisings) effort += raising.effort[v];
      const factor = (effort / (workPerWeight * floors[v])) ** (1 / ELASTICITY);
      floors[v] *= Math.min(BOLDEST_RISE, Math.max(BOLDEST_FALL, factor));
    }
  }
}
