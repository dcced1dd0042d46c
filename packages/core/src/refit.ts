import type { Instance, Side } from "./instance.js";
import { ALONE, type Partition } from "./partition.js";

/** Puts each vertex of `side` in its best block, or alone, given the blocks of the other side. */
export function refit(instance: Instance, partition: Partition, side: Side): void {
  const { start: offset, neighbour, weight, size, absentCost } = instance;
  partition.fill(ALONE, side.first, side.end);
  const blockSize = new Float64Array(partition.length);
  for (let v = 0; v < partition.length; v++) {
    if (partition[v] !== ALONE) blockSize[partition[v]] += size[v];
  }
  const aboveBackground = new Float64Array(partition.length);
  for (let v = side.first; v < side.end; v++) {
    const background = absentCost * size[v];
    for (let at = offset[v]; at < offset[v + 1]; at++) {
      const block = partition[neighbour[at]];
      if (block !== ALONE) aboveBackground[block] += weight[at] + background * size[neighbour[at]];
    }
    let bestGain = 0;
    for (let at = offset[v]; at < offset[v + 1]; at++) {
      const block = partition[neighbour[at]];
      if (block === ALONE) continue;
      const gain = aboveBackground[block] - background * blockSize[block];
      aboveBackground[block] = 0;
      if (gain <= bestGain) continue;
      bestGain = gain;
      partition[v] = block;
    }
  }
}
