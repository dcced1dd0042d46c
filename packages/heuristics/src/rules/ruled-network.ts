import { ALONE, type Instance, type Rules } from "@bicluster/core";
import { type Limits, togetherGroups } from "@bicluster/core/internal";
import { contract } from "../network/contract.js";
import { type Grouping, groupingOf } from "../network/grouping.js";
import type { Network } from "../network/network.js";

/** A network with what the rules need to know of each node. */
export interface RuledNetwork {
  readonly network: Network;
  /** How many rows node `v` holds at 2v, and how many columns at 2v + 1. */
  readonly heads: Int32Array;
  /** How many of each node's vertices may not stand alone. */
  readonly required: Int32Array;
  readonly apart: readonly (readonly number[])[];
}

/** The heads of a network with a node for each vertex. */
export function singleHeads({ rows, columns }: Instance): Int32Array {
  const heads = new Int32Array(2 * (rows + columns));
  for (let v = 0; v < rows + columns; v++) heads[v < rows ? 2 * v : 2 * v + 1] = 1;
  return heads;
}

/** Makes one node of the vertices that must be together, so that no move can part them. */
export function applyRules(
  network: Network,
  heads: Int32Array,
  rules: Rules,
): { ruled: RuledNetwork; together: Grouping } {
  const { count } = network;
  const required = new Int32Array(count).fill(rules.assignAll ? 1 : 0);
  const company = new Int32Array(count).fill(ALONE);
  for (const members of togetherGroups(rules)) {
    for (const v of members) {
      company[v] = members[0];
      required[v] = 1;
    }
  }
  const ruled = { network, heads, required, apart: rules.apart ?? [] };
  const together = groupingOf(company);
  return { ruled: together.count < count ? contractRuled(ruled, together) : ruled, together };
}

export function contractRuled(fine: RuledNetwork, grouping: Grouping): RuledNetwork {
  const { groupOf, count } = grouping;
  const heads = new Int32Array(2 * count);
  const required = new Int32Array(count);
  for (let v = 0; v < groupOf.length; v++) {
    heads[2 * groupOf[v]] += fine.heads[2 * v];
    heads[2 * groupOf[v] + 1] += fine.heads[2 * v + 1];
    required[groupOf[v]] += fine.required[v];
  }
  const apart = fine.apart.map((members) => members.map((v) => groupOf[v]));
  return { network: contract(fine.network, grouping), heads, required, apart };
}

/** By counting: the fewest biclusters that the rules call for, and the most that they allow. */
export function blockRange(
  { heads, required, apart }: RuledNetwork,
  { biclusters, least, most }: Limits,
): { fewest: number; most: number } {
  const all = [0, 0];
  const placed = [0, 0];
  for (let at = 0; at < heads.length; at++) {
    all[at & 1] += heads[at];
    if (required[at >> 1] > 0) placed[at & 1] += heads[at];
  }
  const toHold = placed.map((count, side) =>
    Math.max(Math.sign(count), Math.ceil(count / most[side])),
  );
  const fewest = apart.reduce(
    (needed, members) => Math.max(needed, members.filter((v) => required[v] > 0).length),
    Math.max(...toHold),
  );
  const filled = all.map((count, side) => Math.floor(count / least[side]));
  return { fewest, most: Math.min(biclusters, ...filled) };
}
