import { ALONE, type Instance, type Partition, vertexCount } from "@bicluster/core";

/** Duals that split each pair's weight in a solution evenly between its ends: a good first guess. */
export function evenShares(instance: Instance, partition: Partition): Float64Array {
  const { rows, start, neighbour, weight, size, absentCost } = instance;
  const count = vertexCount(instance);
  const mass = new Int32Array(2 * count);
  for (let v = 0; v < count; v++)
    if (partition[v] !== ALONE) mass[2 * partition[v] + (v < rows ? 1 : 0)] += size[v];
  return new Float64Array(count).map((_, v) => {
    if (partition[v] === ALONE) return 0;
    let gain = -absentCost * size[v] * mass[2 * partition[v] + (v < rows ? 0 : 1)];
    for (let at = start[v]; at < start[v + 1]; at++) {
      if (partition[neighbour[at]] === partition[v])
        gain += weight[at] + absentCost * size[v] * size[neighbour[at]];
    }
    return Math.max(0, gain / 2);
  });
}

/** The vertices of each bicluster of a normalised partition. */
export function blocksOf(partition: Partition): number[][] {
  const blocks: number[][] = [];
  partition.forEach((block, v) => {
    if (block === ALONE) return;
    blocks[block] ??= [];
    blocks[block].push(v);
  });
  return blocks;
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}
