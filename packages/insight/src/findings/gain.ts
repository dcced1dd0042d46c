import { countEdits, edgeCount, type Instance, type Partition, type Result } from "@bicluster/core";
import { facingSums, type Tie } from "./ties.js";

/** How much better the objective is with `vertex` in the bicluster of `tie` than with it alone. */
export type Gain = (vertex: number, tie: Tie, own: Tie) => number;

export function gainUnder(result: Result, instance: Instance, partition: Partition): Gain {
  const { objective, resolution = 1 } = result;
  if (objective === "modularity") return modularityGain(instance, partition, resolution);
  if (objective === "efficacy") return efficacyGain(instance, partition);
  return (_vertex, { strength, price }) => strength - resolution * price;
}

function modularityGain(instance: Instance, partition: Partition, resolution: number): Gain {
  const { start, weight } = instance;
  const degree = Float64Array.from(partition, (_, v) => {
    let sum = 0;
    for (let at = start[v]; at < start[v + 1]; at++) sum += Math.max(weight[at], 0);
    return sum;
  });
  const total = degree.reduce((sum, value) => sum + value, 0) / 2 || 1;
  const facingDegree = facingSums(instance, partition, (v) => degree[v]);
  return (vertex, { bicluster, strength }) =>
    (strength - (resolution * degree[vertex] * facingDegree(vertex, bicluster)) / total) / total;
}

function efficacyGain(instance: Instance, partition: Partition): Gain {
  const edges = edgeCount(instance);
  const { added, removed } = countEdits(instance, partition);
  if (edges === 0) return () => 0;
  return (_vertex, tie, own) => {
    const [kept, covered] = [edges - removed - own.edges, edges + added - own.voids];
    return (kept + tie.edges) / (covered + tie.voids) - kept / covered;
  };
}
