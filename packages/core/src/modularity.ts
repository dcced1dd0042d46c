// Barber, "Modularity and community detection in bipartite networks" (2007).
import { checkInstance, checkPartition } from "./check.js";
import { InputError, shown } from "./input-error.js";
import { type Instance, vertexCount } from "./instance.js";
import { ALONE, type Partition } from "./partition.js";

export function checkResolution(resolution: number): void {
  if (typeof resolution === "number" && resolution > 0 && resolution < Infinity) return;
  throw new InputError(`resolution is ${shown(resolution)}. Give a number above 0, such as 1.`);
}

/** The total weight of each vertex's edges. */
export function degreesOf(instance: Instance): Float64Array {
  const { start, weight } = instance;
  const degree = new Float64Array(vertexCount(instance));
  for (let v = 0; v < degree.length; v++) {
    for (let at = start[v]; at < start[v + 1]; at++) if (weight[at] > 0) degree[v] += weight[at];
  }
  return degree;
}

/** Barber's Q of the network whose edges are the positive weights; 0 if it has none. */
export function modularityOf(
  instance: Instance,
  partition: Partition,
  resolution: number = 1,
): number {
  checkInstance(instance);
  checkPartition(instance, partition);
  checkResolution(resolution);
  const { rows, start, neighbour, weight } = instance;
  const degree = degreesOf(instance);
  const total = degree.subarray(0, rows).reduce((sum, value) => sum + value, 0);
  if (total === 0) return 0;
  const columnDegree = new Float64Array(degree.length);
  for (let v = rows; v < degree.length; v++) {
    if (partition[v] !== ALONE) columnDegree[partition[v]] += degree[v];
  }
  let inside = 0;
  let expected = 0;
  for (let row = 0; row < rows; row++) {
    const block = partition[row];
    if (block === ALONE) continue;
    expected += degree[row] * (columnDegree[block] / total);
    for (let at = start[row]; at < start[row + 1]; at++) {
      if (weight[at] > 0 && partition[neighbour[at]] === block) inside += weight[at];
    }
  }
  return (inside - resolution * expected) / total;
}

/** The instance in which adding a pair costs `resolution` times as much. */
export function atResolution(instance: Instance, resolution: number = 1): Instance {
  checkResolution(resolution);
  if (resolution === 1) return instance;
  const scale = (value: number): number => (value < 0 ? value * resolution : value);
  const weight = instance.weight.some((value) => value < 0)
    ? instance.weight.map(scale)
    : instance.weight;
  return { ...instance, weight, absentCost: instance.absentCost * resolution };
}
