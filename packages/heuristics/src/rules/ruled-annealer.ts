import { allAlone, normalise, type Partition, type Rules } from "@bicluster/core";
import { limitsOf } from "@bicluster/core/internal";
import { lift } from "../network/grouping.js";
import type { Schedule } from "../search/annealer.js";
import type { Context } from "../search/context.js";
import { NetworkGains } from "./gains.js";
import { applyRules, blockRange, singleHeads } from "./ruled-network.js";
import { beginRun, type RuledSpace } from "./ruled-space.js";

/** What moves in a run: single vertices, or also whole groups of them. */
export type Movers = "vertices" | "groups";

/** Anneals under any rules. The count of biclusters and `together` always hold; the rest is fined. */
export class RuledAnnealer {
  /** No partition that keeps the rules has fewer or more biclusters. */
  readonly range: { readonly fewest: number; readonly most: number };
  readonly #context: Context;
  readonly #space: RuledSpace;

  constructor(context: Context, rules: Rules) {
    const { instance, shape, monitor: meter, random } = context;
    const { ruled, together } = applyRules(context.network(), singleHeads(instance), rules);
    const limits = limitsOf(rules);
    this.#context = context;
    this.#space = { ruled, together, limits, typicalWeight: shape.typicalWeight, meter, random };
    this.range = blockRange(ruled, limits);
  }

  /** `start` may break the rules. Leaves all alone if it meets no partition that keeps them. */
  anneal(start: Partition | undefined, schedule: Schedule, movers: Movers): Partition {
    const { instance, profit } = this.#context;
    const { ruled, together } = this.#space;
    const worth = [profit() / instance.rows, profit() / instance.columns];
    const run = beginRun(this.#space, start && normalise(instance, start), schedule.blocks, worth);
    const found =
      movers === "groups"
        ? run.coolGroups(schedule)
        : run.coolNodes(
            schedule,
            (label, blocks) => new NetworkGains(ruled.network, label, blocks),
          );
    return found ? lift(found, together) : allAlone(instance);
  }
}
