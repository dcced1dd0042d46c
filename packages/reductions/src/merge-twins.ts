// The "new rule" of Sousa Filho (2016), 2.2.2, extended to weighted instances.
import { ALONE, type Instance, type Partition, vertexCount } from "@bicluster/core";
import { checkPartition, emptySizes, vouchFor } from "@bicluster/core/internal";
import { keepVertices, type Reduction } from "./reduction.js";
import { findTwins } from "./twins.js";

/**
 * Merges each set of twins into one vertex whose weights and size are their sums. Non-edges grow
 * heavier through the size and stay unlisted. Lifting keeps the cost of every partition.
 */
export function mergeTwins(instance: Instance): Reduction {
  return mergeTwinsAmong(instance, () => true);
}

/** As `mergeTwins`, but the sets of twins that fail a test are dropped, and lifted alone. */
export function mergeTwinsAmong(instance: Instance, keeps: (vertex: number) => boolean): Reduction {
  const firstTwin = findTwins(instance);
  const kept = new Uint8Array(firstTwin.length);
  for (let v = 0; v < kept.length; v++) kept[v] = Number(firstTwin[v] === v && keeps(v));
  const firsts = keepVertices(instance, (v) => kept[v] === 1);
  if (firsts.instance === instance) return firsts;
  const mergedInto = new Int32Array(firstTwin.length).fill(ALONE);
  const size = emptySizes(instance, vertexCount(firsts.instance));
  for (let v = 0, count = 0; v < firstTwin.length; v++) {
    if (!kept[firstTwin[v]]) continue;
    mergedInto[v] = kept[v] ? count++ : mergedInto[firstTwin[v]];
    size[mergedInto[v]] += instance.size[v];
  }
  for (let v = 0; v < size.length; v++) scaleWeights(firsts.instance, size, v);
  return {
    instance: vouchFor({ ...firsts.instance, size }),
    lift: (partition: Partition): Partition => {
      checkPartition(firsts.instance, partition);
      return mergedInto.map((merged) => (merged === ALONE ? ALONE : partition[merged]));
    },
  };
}

/** Dividing last keeps whole weights whole. */
function scaleWeights(firsts: Instance, merged: Int32Array, v: number): void {
  const { start, neighbour, weight, size } = firsts;
  for (let at = start[v], end = start[v + 1]; at < end; at++) {
    const before = size[v] * size[neighbour[at]];
    const after = merged[v] * merged[neighbour[at]];
    if (after !== before) weight[at] = (weight[at] * after) / before;
  }
}
