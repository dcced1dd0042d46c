import { checkInstance, checkPartition } from "./check.js";
import { InputError } from "./input-error.js";
import { type Instance, vertexCount } from "./instance.js";

/**
 * The block of each vertex: a number from 0 to below the vertex count, or `ALONE`.
 * A vertex whose block holds nothing of the other side stands alone too.
 */
export type Partition = Int32Array;

export const ALONE = -1;

/** Rows and columns both count from 0. */
export interface Bicluster {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export function allAlone(instance: Instance): Partition {
  return new Int32Array(vertexCount(instance)).fill(ALONE);
}

/** Numbers the biclusters by their first row, and marks every other vertex `ALONE`. */
export function normalise(instance: Instance, partition: Partition): Partition {
  checkPartition(instance, partition);
  return renumber(instance, partition);
}

/** `normalise` for a partition that has been checked. */
export function renumber(instance: Instance, partition: Partition): Partition {
  const hasColumn = new Uint8Array(partition.length);
  for (let v = instance.rows; v < partition.length; v++) {
    if (partition[v] !== ALONE) hasColumn[partition[v]] = 1;
  }
  const renamed = allAlone(instance);
  let count = 0;
  for (let row = 0; row < instance.rows; row++) {
    const block = partition[row];
    if (block !== ALONE && hasColumn[block] && renamed[block] === ALONE) renamed[block] = count++;
  }
  return partition.map((block) => (block === ALONE ? ALONE : renamed[block]));
}

/** One more than the highest block, which in a normalised partition counts the biclusters. */
export function biclusterCount(partition: Partition): number {
  let count = 0;
  for (let v = 0; v < partition.length; v++) if (partition[v] >= count) count = partition[v] + 1;
  return count;
}

/** The biclusters in the order of their first row, each with at least a row and a column. */
export function toBiclusters(instance: Instance, partition: Partition): Bicluster[] {
  checkInstance(instance);
  const biclusterOf = normalise(instance, partition);
  const count = biclusterCount(biclusterOf);
  const rows = listMembers(biclusterOf.subarray(0, instance.rows), count);
  const columns = listMembers(biclusterOf.subarray(instance.rows), count);
  return rows.map((_, at) => ({ rows: rows[at], columns: columns[at] }));
}

/** Sizes each list first: a growing one reserves 17 places, gigabytes for millions of pairs. */
function listMembers(biclusterOf: Partition, count: number): number[][] {
  const left = new Int32Array(count);
  for (const bicluster of biclusterOf) if (bicluster !== ALONE) left[bicluster]++;
  const lists = Array.from(left, (length) => new Array<number>(length));
  for (let at = biclusterOf.length - 1; at >= 0; at--) {
    if (biclusterOf[at] !== ALONE) lists[biclusterOf[at]][--left[biclusterOf[at]]] = at;
  }
  return lists;
}

/** The inverse of `toBiclusters`. Throws an `InputError` unless they are valid and disjoint. */
export function toPartition(instance: Instance, biclusters: readonly Bicluster[]): Partition {
  const partition = allAlone(instance);
  biclusters.forEach(({ rows, columns }, block) => {
    const place = (
      noun: string,
      members: readonly number[],
      first: number,
      count: number,
    ): void => {
      if (!(members?.length > 0)) throw new InputError(`Bicluster ${block} has no ${noun}.`);
      for (const index of members) {
        if (!Number.isInteger(index) || index < 0 || index >= count) {
          throw new InputError(
            `Bicluster ${block} holds ${noun} ${index}, but ${noun}s run from 0 to ${count - 1}.`,
          );
        }
        const earlier = partition[first + index];
        if (earlier !== ALONE) {
          throw new InputError(
            `Bicluster ${block} holds ${noun} ${index}, which is already in bicluster ${earlier}.`,
          );
        }
        partition[first + index] = block;
      }
    };
    place("row", rows, 0, instance.rows);
    place("column", columns, instance.rows, instance.columns);
  });
  return partition;
}
