import { ALONE, type Instance, normalise, type Partition } from "@bicluster/core";

export interface Offspring {
  readonly child: Partition;
  /** How much less the child costs than the first parent. */
  readonly gain: number;
  /** The sum of the weights inside the second parent's biclusters. */
  readonly otherProfit: number;
}

/**
 * Partition crossover. Laid over each other, two partitions fall into clumps that no bicluster of
 * either crosses; each clump takes its better parent, so the child is no worse than both.
 */
export function recombine(instance: Instance, one: Partition, other: Partition): Offspring {
  const parents = [normalise(instance, one), normalise(instance, other)];
  const count = one.length;
  const root = Int32Array.from(one, (_, v) => v);
  const find = (vertex: number): number => {
    let v = vertex;
    while (root[v] !== v) v = root[v] = root[root[v]];
    return v;
  };
  const leaders = parents.map((parent) => {
    const leader = new Int32Array(count).fill(ALONE);
    for (let v = 0; v < count; v++) {
      if (parent[v] === ALONE) continue;
      if (leader[parent[v]] === ALONE) leader[parent[v]] = v;
      else root[find(v)] = find(leader[parent[v]]);
    }
    return leader;
  });
  const lead = new Float64Array(count);
  const [, otherProfit] = parents.map((parent, which) => {
    const profits = blockProfits(instance, parent);
    let total = 0;
    for (let block = 0; block < count && leaders[which][block] !== ALONE; block++) {
      lead[find(leaders[which][block])] += which === 0 ? profits[block] : -profits[block];
      total += profits[block];
    }
    return total;
  });
  const child = root.map((_, v) => {
    const which = lead[find(v)] > 0 ? 0 : 1;
    return parents[which][v] === ALONE ? ALONE : leaders[which][parents[which][v]];
  });
  return { child, otherProfit, gain: lead.reduce((sum, ahead) => sum + Math.max(0, -ahead), 0) };
}

/** The sum of the weights inside each block. */
function blockProfits(instance: Instance, partition: Partition): Float64Array {
  const { rows, start: offset, neighbour, weight, size, absentCost } = instance;
  const columnSize = new Float64Array(partition.length);
  for (let v = rows; v < partition.length; v++) {
    if (partition[v] !== ALONE) columnSize[partition[v]] += size[v];
  }
  const profits = new Float64Array(partition.length);
  for (let row = 0; row < rows; row++) {
    const block = partition[row];
    if (block === ALONE) continue;
    const background = absentCost * size[row];
    let profit = -background * columnSize[block];
    for (let at = offset[row], end = offset[row + 1]; at < end; at++) {
      if (partition[neighbour[at]] === block)
        profit += weight[at] + background * size[neighbour[at]];
    }
    profits[block] += profit;
  }
  return profits;
}
