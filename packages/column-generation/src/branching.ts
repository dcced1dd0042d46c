import { ALONE, allAlone, type Instance, narrowAndWide, type Partition } from "@bicluster/core";
import { refit } from "@bicluster/core/kernels";
import type { MasterSolution } from "./master.js";
import type { VertexPair } from "./pricer.js";

/**
 * Two narrow vertices that the solution has both together and apart, as evenly and with duals as
 * high as can be. If there is none, the columns agree on the narrow side, and rounding loses nothing.
 */
export function branchingPair(
  instance: Instance,
  { used, duals }: MasterSolution,
): VertexPair | undefined {
  const [{ first, end }] = narrowAndWide(instance);
  const covered = new Float64Array(end);
  const together = new Map<number, number>();
  for (const { column, value } of used) {
    const members = column.vertices.filter((v) => v >= first && v < end);
    members.forEach((u, at) => {
      covered[u] += value;
      for (const v of members.slice(at + 1))
        together.set(u * end + v, (together.get(u * end + v) ?? 0) + value);
    });
  }
  const scored: { pair: VertexPair; score: number }[] = [];
  for (const [key, both] of together) {
    const [u, v] = [Math.floor(key / end), key % end];
    const split = Math.max(covered[u], covered[v]) - both;
    if (split < 1e-8) continue;
    scored.push({ pair: [u, v], score: both * split * Math.sqrt(duals[u] * duals[v]) });
  }
  return scored.sort((a, b) => b.score - a.score)[0]?.pair;
}

/** Gives each narrow vertex to its heaviest column, and each wide vertex to its best block. */
export function roundSolution(instance: Instance, { used }: MasterSolution): Partition {
  const [narrow, wide] = narrowAndWide(instance);
  const partition = allAlone(instance);
  for (const { column } of used.toSorted((a, b) => b.value - a.value)) {
    const members = column.vertices.filter(
      (v) => v >= narrow.first && v < narrow.end && partition[v] === ALONE,
    );
    for (const v of members) partition[v] = members[0];
  }
  refit(instance, partition, wide);
  return partition;
}
