import { allAlone, type Instance, type Partition, subinstances } from "@bicluster/core";
import { checkPartition } from "@bicluster/core/internal";

/** A smaller instance with the same optimum, and the way back. */
export interface Reduction {
  /** The original object itself where the rule found nothing to do. */
  readonly instance: Instance;
  /** Turns a partition of `instance` into one of the original that costs no more. */
  lift(partition: Partition): Partition;
}

/** The instance on the vertices that pass a test. Lifting leaves the others alone. */
export function keepVertices(instance: Instance, keeps: (vertex: number) => boolean): Reduction {
  const count = instance.rows + instance.columns;
  const all = new Int32Array(count);
  let kept = 0;
  for (let v = 0; v < count; v++) if (keeps(v)) all[kept++] = v;
  if (kept === count) return { instance, lift: (partition) => fitting(instance, partition) };
  const vertices = all.subarray(0, kept);
  const rest = subinstances(instance)(vertices);
  return {
    instance: rest,
    lift(partition: Partition): Partition {
      checkPartition(rest, partition);
      const lifted = allAlone(instance);
      for (let k = 0; k < kept; k++) lifted[vertices[k]] = partition[k];
      return lifted;
    },
  };
}

function fitting(instance: Instance, partition: Partition): Partition {
  checkPartition(instance, partition);
  return partition;
}
