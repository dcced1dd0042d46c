// PivotBiCluster: Ailon, Avigdor-Elgrabli, Liberty and van Zuylen, "Improved approximation
// algorithms for bipartite correlation clustering" (2012).
import {
  ALONE,
  allAlone,
  createRandom,
  type Instance,
  Monitor,
  type RunOptions,
  type Solution,
  shuffle,
} from "@bicluster/core";
import { guarded, refuseRules } from "@bicluster/core/internal";

/**
 * A random row founds a bicluster with its free columns. Each row that shares some of them is
 * settled with a chance that grows with the share: it joins, or stands alone. Linear time.
 */
export function pivot(instance: Instance, options: RunOptions = {}): Solution {
  refuseRules("pivot", options);
  return guarded(instance, options, foundBiclusters);
}

function foundBiclusters(instance: Instance, options: RunOptions): Solution {
  const { rows, start, neighbour, weight, size, absentCost } = instance;
  const { random = createRandom() } = options;
  const monitor = new Monitor(instance, options);
  const partition = allAlone(instance);
  const settled = new Uint8Array(rows);
  // For each row, the weight of its edges to free columns and to the newest bicluster.
  const elsewhere = new Float64Array(rows);
  const shared = new Float64Array(rows);
  // Of its listed pairs with that bicluster, the price of the non-edges and the columns' size.
  const listedPrice = new Float64Array(rows);
  const listedSize = new Float64Array(rows);
  const touchedBy = new Int32Array(rows).fill(-1);
  for (let at = start[rows]; at < weight.length; at++) {
    elsewhere[neighbour[at]] += Math.max(0, weight[at]);
  }

  const claim = (founder: number, column: number, touched: number[]): void => {
    partition[column] = founder;
    for (let at = start[column]; at < start[column + 1]; at++) {
      const row = neighbour[at];
      if (settled[row]) continue;
      if (touchedBy[row] !== founder) {
        touchedBy[row] = founder;
        shared[row] = listedPrice[row] = listedSize[row] = 0;
        touched.push(row);
      }
      shared[row] += Math.max(0, weight[at]);
      listedPrice[row] -= Math.min(0, weight[at]);
      listedSize[row] += size[column];
    }
    monitor.spend(20 * (start[column + 1] - start[column]));
  };

  for (const founder of shuffle(Int32Array.from(settled.keys()), random)) {
    if (settled[founder]) continue;
    if (monitor.spend(50)) break;
    settled[founder] = 1;
    partition[founder] = founder;
    const touched: number[] = [];
    let claimed = 0;
    for (let at = start[founder]; at < start[founder + 1]; at++) {
      if (weight[at] <= 0 || partition[neighbour[at]] !== ALONE) continue;
      claim(founder, neighbour[at], touched);
      claimed += size[neighbour[at]];
    }
    for (const row of touched) {
      elsewhere[row] -= shared[row];
      if (shared[row] === 0 || random.float() * elsewhere[row] >= shared[row]) continue;
      settled[row] = 1;
      const missing = listedPrice[row] + absentCost * size[row] * (claimed - listedSize[row]);
      if (shared[row] >= missing) partition[row] = founder;
    }
  }
  monitor.offer(partition);
  return monitor.finish();
}
