import {
  ALONE,
  allAlone,
  type Meter,
  normalise,
  type Partition,
  type Random,
  type Rules,
} from "@bicluster/core";
import { type Limits, limitsOf } from "@bicluster/core/internal";
import { type Grouping, lift, project, singletons } from "../network/grouping.js";
import { isWeightless } from "../network/network.js";
import { biclusterCount, type Schedule } from "../search/annealer.js";
import type { Problem } from "../search/problem.js";
import { NetworkGains } from "./gains.js";
import { RuledAnnealing } from "./ruled-annealing.js";
import { applyRules, blockRange, type RuledNetwork } from "./ruled-network.js";
import { SizeFines } from "./size-fines.js";

/** Gains that differ by less than this share of a typical weight are a tie. */
const TIE = 1e-9;

/** What moves in a run: single vertices, or also whole groups of them. */
export type Movers = "vertices" | "groups";

/** Anneals under any rules. The count of biclusters and `together` always hold; the rest is fined. */
export class RuledAnnealer {
  /** No partition that keeps the rules has fewer or more biclusters. */
  readonly range: { readonly fewest: number; readonly most: number };
  readonly #problem: Problem;
  readonly #rules: Rules;
  readonly #limits: Limits;
  readonly #ruled: RuledNetwork;
  readonly #together: Grouping;
  readonly #meter: Meter;
  readonly #random: Random;

  constructor(problem: Problem, rules: Rules, meter: Meter, random: Random) {
    const { ruled, grouping } = applyRules(problem.network(), problem.instance.rows, rules);
    this.#problem = problem;
    this.#rules = rules;
    this.#limits = limitsOf(rules);
    this.#ruled = ruled;
    this.#together = grouping;
    this.#meter = meter;
    this.#random = random;
    this.range = blockRange(ruled, this.#limits);
  }

  /**
   * `start` may break the rules. `profit` is roughly what a good partition earns. Gives every
   * vertex alone if it meets no partition that keeps the rules.
   */
  anneal(
    start: Partition | undefined,
    schedule: Schedule,
    movers: Movers,
    profit: number,
  ): Partition {
    const { instance, shape } = this.#problem;
    const { typicalWeight } = shape;
    const [ruled, meter, random] = [this.#ruled, this.#meter, this.#random];
    const { fewest, most } = this.range;
    const blocks = Math.min(most, Math.max(1, fewest, schedule.blocks));
    const label = start
      ? project(largestFirst(normalise(instance, start), blocks), this.#together)
      : ruled.required.map((_, v) =>
          isWeightless(ruled.network, v) ? ALONE : random.below(blocks),
        );
    const fines = new SizeFines(blocks, this.#limits, this.#rules.assignAll ?? false);
    for (let block = 0; block < fewest; block++) fines.pin(block);
    const worth = [instance.rows, instance.columns].map((count) =>
      Math.max(typicalWeight, profit / count),
    );
    const apartRate = new Float64Array(ruled.apart.length);
    const run = { fines, apartRate, tolerance: TIE * typicalWeight, meter, random, profit: 0 };
    const annealing = new RuledAnnealing(ruled, label, worth, run);
    const inWeights = {
      ...schedule,
      hot: schedule.hot * typicalWeight,
      cold: schedule.cold * typicalWeight,
    };
    const found =
      movers === "groups"
        ? annealing.coolGroups(inWeights)
        : annealing.coolNodes(inWeights, new NetworkGains(ruled.network, label, blocks));
    return found ? lift(found, this.#together) : allAlone(instance);
  }
}

/** Numbers a normalised partition's biclusters from the largest, and dissolves all but `kept`. */
function largestFirst(partition: Partition, kept: number): Partition {
  const members = new Int32Array(biclusterCount(partition));
  for (const block of partition) if (block !== ALONE) members[block]++;
  const rank = new Int32Array(members.length).fill(ALONE);
  const bySize = singletons(members.length).sort((a, b) => members[b] - members[a] || a - b);
  bySize.subarray(0, kept).forEach((block, place) => {
    rank[block] = place;
  });
  return partition.map((block) => (block === ALONE ? ALONE : rank[block]));
}
