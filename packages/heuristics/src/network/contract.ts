import { type Grouping, membersOf } from "./grouping.js";
import type { Network } from "./network.js";

/** The network with a node for each group. A partition of it earns what it does when lifted. */
export function contract(network: Network, grouping: Grouping): Network {
  const { offset, neighbour, surplus, mass, inner, absentCost } = network;
  const { groupOf, count } = grouping;
  const { first, members } = membersOf(grouping);
  const room = Math.min(offset[network.count], count * count);
  const coarse = {
    count,
    offset: new Int32Array(count + 1),
    neighbour: new Int32Array(room),
    surplus: new Float64Array(room),
    mass: new Float64Array(2 * count),
    inner: new Float64Array(count),
    absentCost,
  };
  const { neighbour: linked, surplus: linkSurplus } = coarse;
  /** Where each group was last listed. A place before the present list's beginning is stale. */
  const place = new Int32Array(count).fill(-1);
  let filled = 0;
  for (let group = 0; group < count; group++) {
    const beginning = filled;
    let twiceInner = 0;
    for (let k = first[group]; k < first[group + 1]; k++) {
      const v = members[k];
      coarse.mass[2 * group] += mass[2 * v];
      coarse.mass[2 * group + 1] += mass[2 * v + 1];
      twiceInner += 2 * inner[v];
      for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
        const other = groupOf[neighbour[at]];
        if (other === group) {
          twiceInner += surplus[at];
        } else if (place[other] >= beginning) {
          linkSurplus[place[other]] += surplus[at];
        } else {
          place[other] = filled;
          linked[filled] = other;
          linkSurplus[filled++] = surplus[at];
        }
      }
    }
    coarse.inner[group] = twiceInner / 2;
    coarse.offset[group + 1] = filled;
  }
  return coarse;
}
