import {
  ALONE,
  allAlone,
  type Instance,
  narrowAndWide,
  type Partition,
  type Rules,
} from "@bicluster/core";
import { refit } from "@bicluster/core/kernels";
import type { MasterSolution } from "./master/solution.js";

const REFITS = 5;

/**
 * Gives each vertex to its heaviest column, and then lets the sides in turn move to their best
 * blocks. Each partition on the way is no dearer than the last, but may break a rule.
 */
export function roundSolution(
  instance: Instance,
  { used }: Pick<MasterSolution, "used">,
  rules: Rules | undefined,
): Partition[] {
  const [narrow, wide] = narrowAndWide(instance);
  const partitions = [allAlone(instance)];
  let blocksLeft = rules?.maxBiclusters ?? Infinity;
  for (const { column } of used.toSorted((a, b) => b.value - a.value)) {
    const free = column.vertices.filter((v) => partitions[0][v] === ALONE);
    const block = free.find((v) => v >= narrow.first && v < narrow.end);
    if (block === undefined || blocksLeft-- <= 0) continue;
    for (const v of free) partitions[0][v] = block;
  }
  for (let turn = 0; turn < REFITS; turn++) {
    partitions.push(partitions[turn].slice());
    refit(instance, partitions[turn + 1], turn % 2 ? narrow : wide);
  }
  return rules ? partitions : partitions.slice(-1);
}
