import { ALONE, type Partition, type Random, shuffle } from "@bicluster/core";
import { biclusterCount } from "@bicluster/core/internal";

/** Puts every node in one of the groups `0 … count − 1`, none of which is empty. */
export interface Grouping {
  readonly groupOf: Int32Array;
  readonly count: number;
}

export function singletons(count: number): Int32Array {
  const label = new Int32Array(count);
  for (let v = 0; v < count; v++) label[v] = v;
  return label;
}

/** A large network is visited in runs of this many nodes, whose lists lie together in memory. */
export const RUN = 64;
const LARGE = 20_000;

export function visitingOrder(count: number, random: Random): Int32Array {
  if (count < LARGE) return shuffle(singletons(count), random);
  const order = new Int32Array(count);
  let filled = 0;
  for (const run of shuffle(singletons(Math.ceil(count / RUN)), random)) {
    for (let v = RUN * run, end = Math.min(count, v + RUN); v < end; v++) order[filled++] = v;
  }
  return order;
}

/** The blocks as groups, in the order of their first node. A node that is alone is a group too. */
export function groupingOf(partition: Partition): Grouping {
  const renamed = new Int32Array(biclusterCount(partition)).fill(ALONE);
  const groupOf = new Int32Array(partition.length);
  let count = 0;
  for (let v = 0; v < partition.length; v++) {
    const block = partition[v];
    if (block !== ALONE && renamed[block] === ALONE) renamed[block] = count++;
    groupOf[v] = block === ALONE ? count++ : renamed[block];
  }
  return { groupOf, count };
}

/** Lists the members of group `g` at `first[g] … first[g + 1] − 1` of `members`. */
export function membersOf({ groupOf, count }: Grouping): Record<"first" | "members", Int32Array> {
  const first = new Int32Array(count + 2);
  for (let v = 0; v < groupOf.length; v++) first[groupOf[v] + 2]++;
  for (let group = 0; group < count; group++) first[group + 2] += first[group + 1];
  const members = new Int32Array(groupOf.length);
  for (let v = 0; v < groupOf.length; v++) members[first[groupOf[v] + 1]++] = v;
  return { first, members };
}

/** The groups' labels, where the members of each have the same. */
export function project(label: Int32Array, { groupOf, count }: Grouping): Int32Array {
  const coarse = new Int32Array(count);
  for (let v = 0; v < groupOf.length; v++) coarse[groupOf[v]] = label[v];
  return coarse;
}

/** Gives each node its group's label. */
export function lift(coarse: Int32Array, { groupOf }: Grouping): Int32Array {
  return pick(coarse, groupOf);
}

/** The values at the given places. */
export function pick(values: Int32Array, places: Int32Array): Int32Array {
  const picked = new Int32Array(places.length);
  for (let k = 0; k < places.length; k++) picked[k] = values[places[k]];
  return picked;
}

/** The groups of nodes that share a block in both partitions. Every node must have a block. */
export function agreement(one: Partition, other: Partition): Grouping {
  const byOne = groupingOf(one);
  const { members } = membersOf(byOne);
  const lastMember = new Int32Array(one.length).fill(ALONE);
  const groupOf = new Int32Array(one.length);
  let count = 0;
  for (let k = 0; k < members.length; k++) {
    const v = members[k];
    const last = lastMember[other[v]];
    groupOf[v] = last !== ALONE && one[last] === one[v] ? groupOf[last] : count++;
    lastMember[other[v]] = v;
  }
  return { groupOf, count };
}
