import { ALONE, allAlone, type Instance, type Partition, subinstances } from "@bicluster/core";
import { checkPartition } from "@bicluster/core/internal";
import { findComponents, NO_COMPONENT } from "./components.js";

/** Independent instances whose optima add up to the original's. */
export interface Split {
  readonly parts: Instance[];
  /** Joins one partition for each part into one of the original. Their costs add up. */
  lift(partitions: readonly Partition[]): Partition;
}

/**
 * Splits into the connected components of the positive pairs: cutting a bicluster along them
 * removes no edge. A vertex without an edge is in no part, and stands alone.
 */
export function splitComponents(instance: Instance): Split {
  const { first, members } = componentMembers(instance);
  const count = first.length - 1;
  const cut = subinstances(instance);
  const parts = Array.from({ length: count }, (_, part) =>
    cut(members.subarray(first[part], first[part + 1])),
  );
  return {
    parts,
    lift(partitions: readonly Partition[]): Partition {
      const lifted = allAlone(instance);
      for (let part = 0; part < count; part++) {
        const partition = partitions[part];
        checkPartition(parts[part], partition, "A part's partition");
        const offset = first[part];
        for (let k = 0; k < partition.length; k++) {
          if (partition[k] !== ALONE) lifted[members[offset + k]] = offset + partition[k];
        }
      }
      return lifted;
    },
  };
}

/**
 * A counting sort: component `c` is `members[first[c] … first[c + 1] − 1]`, ascending.
 * @internal
 */
export function componentMembers(instance: Instance): Record<"first" | "members", Int32Array> {
  const { count, componentOf } = findComponents(instance);
  const first = new Int32Array(count + 1);
  for (let v = 0; v < componentOf.length; v++) {
    if (componentOf[v] !== NO_COMPONENT) first[componentOf[v] + 1]++;
  }
  for (let component = 0; component < count; component++) first[component + 1] += first[component];
  const members = new Int32Array(first[count]);
  const next = first.slice();
  for (let v = 0; v < componentOf.length; v++) {
    if (componentOf[v] !== NO_COMPONENT) members[next[componentOf[v]]++] = v;
  }
  return { first, members };
}
