import { ALONE, type Instance, type Partition } from "@bicluster/core";
import type { Problem } from "./problem.js";
import { edgeQuantile } from "./shape.js";

/** A weight is heavy from this many times what this share of the edges stay under. */
const HEAVY = 8;
const ORDINARY_QUANTILE = 0.8;

/** The ends of the heavy pairs, each pair from both: where it is listed, and by which vertex. */
export interface HeavyPairs {
  readonly places: readonly number[];
  readonly owners: readonly number[];
  readonly hasEdges: boolean;
  readonly ordinary: number;
  readonly mostOfOneVertex: number;
}

export function findHeavyPairs({ instance, shape }: Problem): HeavyPairs | undefined {
  const { start: offset, neighbour, weight, size } = instance;
  const ordinary = edgeQuantile(instance, ORDINARY_QUANTILE);
  const limit = HEAVY * ordinary;
  if (limit === 0 || shape.heaviest <= limit) return undefined;
  const places: number[] = [];
  const owners: number[] = [];
  let mostOfOneVertex = 0;
  for (let v = 0; v < size.length; v++) {
    const before = places.length;
    for (let at = offset[v]; at < offset[v + 1]; at++) {
      // A pair of merged twins is as heavy as all the pairs that it stands for.
      if (Math.abs(weight[at]) <= limit * Math.max(1, size[v] * size[neighbour[at]])) continue;
      places.push(at);
      owners.push(v);
    }
    mostOfOneVertex = Math.max(mostOfOneVertex, places.length - before);
  }
  const hasEdges = places.some((at) => weight[at] > 0);
  return places.length > 0 ? { places, owners, hasEdges, ordinary, mostOfOneVertex } : undefined;
}

/** Whether the partition leaves each heavy pair unedited. */
export function keptBy(
  { neighbour, weight }: Instance,
  { places, owners }: HeavyPairs,
  partition: Partition,
): boolean[] {
  return places.map((at, k) => {
    const block = partition[owners[k]];
    return (block !== ALONE && block === partition[neighbour[at]]) === weight[at] > 0;
  });
}
