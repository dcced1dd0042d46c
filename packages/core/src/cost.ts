import { checkInstance, checkPartition } from "./check.js";
import type { Instance } from "./instance.js";
import { ALONE, type Partition } from "./partition.js";
import { emptySizes } from "./sizes.js";
import { isPlain } from "./totals.js";

export interface Edits {
  /** The total price of the edits. */
  readonly cost: number;
  /** How many non-edges lie inside biclusters. Free pairs do not count. */
  readonly added: number;
  /** How many edges lie outside biclusters. */
  readonly removed: number;
}

/** Counts and prices the edits from scratch, in time linear in the listed pairs. */
export function countEdits(instance: Instance, partition: Partition): Edits {
  checkInstance(instance);
  checkPartition(instance, partition);
  return recount(instance, partition);
}

/** `countEdits` for arguments that have been checked. */
export function recount(instance: Instance, partition: Partition): Edits {
  return (isPlain(instance) ? countPlain : countWeighted)(instance, partition);
}

export function costOf(instance: Instance, partition: Partition): number {
  return countEdits(instance, partition).cost;
}

function countPlain({ rows, start, neighbour }: Instance, partition: Partition): Edits {
  const columnCount = new Int32Array(partition.length);
  for (let v = rows, end = partition.length; v < end; v++) {
    if (partition[v] !== ALONE) columnCount[partition[v]]++;
  }
  let inside = 0;
  let kept = 0;
  for (let row = 0; row < rows; row++) {
    const block = partition[row];
    if (block === ALONE) continue;
    inside += columnCount[block];
    for (let at = start[row], end = start[row + 1]; at < end; at++) {
      if (partition[neighbour[at]] === block) kept++;
    }
  }
  const added = inside - kept;
  const removed = start[rows] - kept;
  return { cost: added + removed, added, removed };
}

function countWeighted(instance: Instance, partition: Partition): Edits {
  const { rows, start, neighbour, weight, size, absentCost } = instance;
  const columnCount = new Int32Array(partition.length);
  const columnSize = emptySizes(instance, partition.length);
  for (let v = rows; v < partition.length; v++) {
    if (partition[v] === ALONE) continue;
    columnCount[partition[v]]++;
    columnSize[partition[v]] += size[v];
  }
  // Unlisted pairs are counted in whole numbers and priced once, so nothing cancels.
  let unlistedSize = 0;
  let listedCost = 0;
  let added = 0;
  let removed = 0;
  for (let row = 0; row < rows; row++) {
    const block = partition[row];
    let unlisted = block === ALONE ? 0 : columnCount[block];
    let rowUnlistedSize = block === ALONE ? 0 : columnSize[block];
    for (let at = start[row], end = start[row + 1]; at < end; at++) {
      const value = weight[at];
      if (block !== ALONE && partition[neighbour[at]] === block) {
        unlisted--;
        rowUnlistedSize -= size[neighbour[at]];
        if (value < 0) {
          added++;
          listedCost -= value;
        }
      } else if (value > 0) {
        removed++;
        listedCost += value;
      }
    }
    if (absentCost > 0) added += unlisted;
    unlistedSize += rowUnlistedSize * size[row];
  }
  return { cost: listedCost + absentCost * unlistedSize, added, removed };
}
