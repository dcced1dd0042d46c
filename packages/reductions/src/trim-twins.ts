// Rule 2 of Guo, Hüffner, Komusiewicz and Zhang (2008), as given in Sousa Filho (2016), 2.2.2.
//
// Take twins R, their neighbours S and the other neighbours T of S. If |R| ≥ |T|, making S a block
// of its own with R never costs more: each vertex that this moves gains |R| and loses at most |T|.
// R then costs nothing, however large it is. The count needs R and T to be unweighted.
import { type Instance, type Partition, sides, vertexCount } from "@bicluster/core";
import { checkInstance } from "@bicluster/core/internal";
import { refit } from "@bicluster/core/kernels";
import { keepVertices, type Reduction } from "./reduction.js";
import { findTwins } from "./twins.js";

/**
 * Trims each set of twins R to |T| vertices, and at least one. Sets with a weighted vertex in R or
 * T are left whole. Lifting repairs the partition, so its cost may fall: re-cost it.
 */
export function trimTwins(instance: Instance): Reduction {
  checkInstance(instance);
  const first = trimSide(instance, 0);
  const second = trimSide(first.instance, 1);
  return { instance: second.instance, lift: (partition) => first.lift(second.lift(partition)) };
}

function trimSide(instance: Instance, sideIndex: number): Reduction {
  const { start, neighbour } = instance;
  const side = sides(instance)[sideIndex];
  const firstTwin = findTwins(instance);
  const quota = new Int32Array(firstTwin.length);
  for (let v = 0; v < firstTwin.length; v++) quota[firstTwin[v]]++;
  const countRivals = rivalCounter(instance, firstTwin);
  const trimmed: number[] = [];
  for (let v = side.first; v < side.end; v++) {
    if (quota[v] < 2) continue;
    const needed = Math.max(1, countRivals(v, quota[v]));
    if (needed >= quota[v]) continue;
    quota[v] = needed;
    trimmed.push(v);
  }
  const rest = keepVertices(instance, (v) => quota[firstTwin[v]]-- > 0);
  if (rest.instance === instance) return rest;
  return {
    instance: rest.instance,
    lift(partition: Partition): Partition {
      const lifted = rest.lift(partition);
      // Two trimmed sets share no neighbour, or each would outnumber the other.
      trimmed.forEach((v, k) => {
        const block = vertexCount(rest.instance) + k;
        for (let at = start[v]; at < start[v + 1]; at++) lifted[neighbour[at]] = block;
      });
      refit(instance, lifted, side);
      return lifted;
    },
  };
}

/** Counts T for the twins of `first`, and gives up at `limit`, which keeps the total time linear. */
function rivalCounter(
  instance: Instance,
  firstTwin: Int32Array,
): (first: number, limit: number) => number {
  const { start, neighbour } = instance;
  const weighted = Uint8Array.from(firstTwin, (_, v) => (isUnweighted(instance, v) ? 0 : 1));
  const countedFor = new Int32Array(firstTwin.length).fill(-1);
  return (first, limit) => {
    let count = 0;
    for (let at = start[first]; at < start[first + 1]; at++) {
      for (let back = start[neighbour[at]]; back < start[neighbour[at] + 1]; back++) {
        const other = neighbour[back];
        if (weighted[other]) return limit;
        if (firstTwin[other] === first || countedFor[other] === first) continue;
        countedFor[other] = first;
        if (++count === limit) return limit;
      }
    }
    return count;
  };
}

/** Whether removing an edge of `v` costs just what adding that pair would. */
function isUnweighted(instance: Instance, v: number): boolean {
  const { start, neighbour, weight, size, absentCost } = instance;
  for (let at = start[v]; at < start[v + 1]; at++) {
    if (weight[at] !== absentCost * size[neighbour[at]]) return false;
  }
  return size[v] === 1;
}
