import type { Partition } from "@bicluster/core";
import { type Grouping, groupingOf, membersOf, pick, singletons } from "./grouping.js";
import type { Network } from "./network.js";

/**
 * Splits each block into small groups that hold together, as in the refinement of Traag, Waltman
 * and van Eck's Leiden algorithm: in `order`, a node that is still single joins the group of its
 * own block that it gains most from.
 */
export function coresOf(network: Network, label: Partition, order: Int32Array): Grouping {
  const { count, offset, neighbour, surplus, mass, absentCost } = network;
  const core = singletons(count);
  const coreMass = mass.slice();
  const joined = new Uint8Array(count);
  const into = new Float64Array(count);
  const touched = new Int32Array(count + 1);
  const visits = blockByBlock(label, order);
  for (let turn = 0; turn < count; turn++) {
    const v = visits[turn];
    if (joined[v]) continue;
    const block = label[v];
    let near = 0;
    for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
      const other = neighbour[at];
      if (label[other] !== block) continue;
      const group = core[other];
      touched[near] = group;
      near += Number(into[group] === 0);
      into[group] += surplus[at];
    }
    const perColumn = absentCost * mass[2 * v];
    const perRow = absentCost * mass[2 * v + 1];
    let to = v;
    let best = 0;
    for (let k = 0; k < near; k++) {
      const group = touched[k];
      const gain = into[group] - perRow * coreMass[2 * group] - perColumn * coreMass[2 * group + 1];
      into[group] = 0;
      if (gain <= best) continue;
      best = gain;
      to = group;
    }
    if (to === v) continue;
    core[v] = to;
    joined[to] = 1;
    coreMass[2 * to] += mass[2 * v];
    coreMass[2 * to + 1] += mass[2 * v + 1];
  }
  const inTurn = groupingOf(pick(core, visits));
  for (let turn = 0; turn < count; turn++) core[visits[turn]] = inTurn.groupOf[turn];
  return { groupOf: core, count: inTurn.count };
}

/** A block's nodes stay in the cache while they are visited, and its cores get adjacent numbers. */
function blockByBlock(label: Partition, order: Int32Array): Int32Array {
  const inOrder = groupingOf(pick(label, order));
  return pick(order, membersOf(inOrder).members);
}
