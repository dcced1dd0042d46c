import { ALONE, type Meter, type Partition, type Random } from "@bicluster/core";
import { biclusterCount, type Limits } from "@bicluster/core/internal";
import { type Grouping, project, singletons } from "../network/grouping.js";
import { isWeightless } from "../network/network.js";
import { drawPressures } from "./pressure.js";
import { RuledAnnealing } from "./ruled-annealing.js";
import { blockRange, type RuledNetwork } from "./ruled-network.js";
import { SizeFines } from "./size-fines.js";

/** Gains that differ by less than this share of a typical weight are a tie. */
const TIE = 1e-9;

/** The nodes that move under rules, with what every run over them shares. */
export interface RuledSpace {
  readonly ruled: RuledNetwork;
  /** The node of each vertex. */
  readonly together: Grouping;
  readonly limits: Limits;
  readonly typicalWeight: number;
  readonly meter: Meter;
  readonly random: Random;
}

/**
 * Sets up a run with about `wanted` blocks, from a normalised `start` that may break the rules, or
 * from a random deal. `worth` is roughly what a row and a column earn.
 */
export function beginRun(
  { ruled, together, limits, typicalWeight, meter, random }: RuledSpace,
  start: Partition | undefined,
  wanted: number,
  worth: readonly number[],
): RuledAnnealing {
  const { fewest, most } = blockRange(ruled, limits);
  const blocks = Math.min(most, Math.max(1, fewest, wanted));
  const label = start
    ? project(largestFirst(start, blocks), together)
    : ruled.required.map((_, v) => (isWeightless(ruled.network, v) ? ALONE : random.below(blocks)));
  const fines = new SizeFines(blocks, limits, !ruled.required.includes(0));
  for (let block = 0; block < Math.min(fewest, blocks); block++) fines.pin(block);
  const atLeastTypical = worth.map((value) => Math.max(typicalWeight, value));
  return new RuledAnnealing(ruled, label, drawPressures(atLeastTypical, typicalWeight, random), {
    fines,
    apartRate: new Float64Array(ruled.apart.length),
    typicalWeight,
    tolerance: TIE * typicalWeight,
    meter,
    random,
    profit: 0,
  });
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
