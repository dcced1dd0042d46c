import type { Meter, Partition, Random } from "@bicluster/core";
import { networkWork } from "../work.js";
import { contract } from "./contract.js";
import { coresOf } from "./cores.js";
import { type Grouping, groupingOf, lift, project, visitingOrder } from "./grouping.js";
import { Mover } from "./mover.js";
import type { Network } from "./network.js";

/** What to do at each level: so many sweeps of heat bath, or with none, a descent. */
export interface Treatment {
  readonly temperature: number;
  readonly sweeps: number;
  /** The nodes of the next level. Default: the cores of the blocks. */
  readonly groupsOf?: typeof coresOf;
}

export const DESCENT: Treatment = { temperature: 0, sweeps: 0 };
/** Contracts whole blocks, as the Louvain method does. It is much quicker, but splits none. */
export const MERGING: Treatment = { ...DESCENT, groupsOf: (_, label) => groupingOf(label) };

/** A heated cycle ends at a level whose cores would leave more than this share of its nodes. */
export const WORTH_CONTRACTING = 0.9;

/**
 * One cycle through the levels: moves the nodes, contracts the cores of their blocks, moves those,
 * and so on until each block is one node. A descent never lowers the profit.
 */
export function cycle(
  finest: Network,
  partition: Partition,
  { temperature, sweeps, groupsOf = coresOf }: Treatment,
  meter: Meter,
  random: Random,
): Partition {
  const groupings: Grouping[] = [];
  let network = finest;
  let label = partition;
  for (;;) {
    const { count, offset } = network;
    const order = visitingOrder(count, random);
    const mover = new Mover(network, label, meter, random);
    if (sweeps === 0) mover.descend(order);
    for (let sweep = 0; sweep < sweeps; sweep++) mover.sweep(temperature);
    label = mover.label;
    if (meter.stoppedBy) break;
    const groups = groupsOf(network, label, order);
    const stopped = meter.spend(networkWork.contract(count, offset[count]));
    if (stopped || groups.count >= count * (sweeps > 0 ? WORTH_CONTRACTING : 1)) break;
    groupings.push(groups);
    network = contract(network, groups);
    label = project(label, groups);
  }
  return groupings.reduceRight(lift, label);
}
