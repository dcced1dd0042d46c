import { ALONE, allAlone, type Instance, type Monitor, sides } from "@bicluster/core";
import { refit } from "@bicluster/core/kernels";

const MOST_ORDERS = 4;

/** Returns a function that offers partitions near an LP point. An integer point loses nothing. */
export function createRounding(
  instance: Instance,
  monitor: Monitor,
): (values: Float64Array) => void {
  const { rows, columns } = instance;
  const refits = [...sides(instance), ...sides(instance)];
  const partition = allAlone(instance);
  const blockOfColumn = partition.subarray(rows);
  let firstPivot = 0;
  return (values) => {
    for (let order = 0; order < MOST_ORDERS; order++) {
      // Each row in turn claims the free columns that it is joined to.
      blockOfColumn.fill(ALONE);
      firstPivot = (firstPivot + 1) % rows;
      for (let step = 0; step < rows; step++) {
        const row = (firstPivot + step) % rows;
        for (let column = 0; column < columns; column++) {
          if (blockOfColumn[column] !== ALONE || values[row * columns + column] <= 0.5) continue;
          blockOfColumn[column] = row;
        }
      }
      for (const side of refits) refit(instance, partition, side);
      monitor.offer(partition);
      monitor.spend(30 * values.length);
    }
  };
}
