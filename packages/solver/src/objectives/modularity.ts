import {
  ALONE,
  brokenRule,
  countEdits,
  type Instance,
  modularityInstance,
  modularityOf,
  normalise,
  type Partition,
  type Progress,
  type Rules,
} from "@bicluster/core";
import { limitsOf } from "@bicluster/core/internal";
import type { Optimise, Standing } from "./objective.js";

/** Covers the rounding of Q itself, of the weights and of real degrees. */
const ROUNDING_ERROR = 1e-12;

/** Barber's modularity. In its weights, a fall of m² in the cost is a rise of 1 in Q. */
export const maximiseModularity: Optimise = async (instance, method, options) => {
  const { resolution = 1, rules, onProgress } = options;
  const weighted = modularityInstance(instance, resolution);
  const total = weighted.size.subarray(0, instance.rows).reduce((sum, degree) => sum + degree, 0);
  let scored:
    | { found: Partition; partition: Partition; cost: number; modularity: number }
    | undefined;

  function translate<Found extends Progress>(progress: Found): Found & Standing {
    if (progress.cost === Infinity) return progress;
    if (scored?.found !== progress.partition) {
      const partition = withoutEdgeless(weighted, progress.partition, rules);
      const { added, removed } = countEdits(instance, partition);
      const modularity = modularityOf(instance, partition, resolution);
      scored = { found: progress.partition, partition, cost: added + removed, modularity };
    }
    const { partition, cost, modularity } = scored;
    const gap = progress.cost - progress.lowerBound;
    const margin = ROUNDING_ERROR * Math.max(1, resolution);
    const modularityBound = gap > 0 ? modularity + gap / total ** 2 + margin : modularity;
    return { ...progress, partition, cost, lowerBound: 0, modularity, modularityBound };
  }

  const follow = onProgress && ((progress: Progress) => onProgress(translate(progress)));
  return translate(await method(weighted, { ...options, onProgress: follow }));
};

/** A vertex with no edge changes no Q, so it stands alone unless a rule needs it. */
function withoutEdgeless(
  weighted: Instance,
  found: Partition,
  rules: Rules | undefined,
): Partition {
  const { rows, size } = weighted;
  if (rules?.assignAll || !size.includes(0)) return found;
  const bare = found.map((block, v) => (size[v] === 0 ? ALONE : block));
  if (!brokenRule(weighted, bare, rules)) return bare;
  const partition = normalise(weighted, found);
  const { least } = limitsOf(rules);
  const named = new Set(rules?.together?.flat());
  const members = [new Int32Array(size.length), new Int32Array(size.length)];
  const sideOf = (v: number): number => (v < rows ? 0 : 1);
  partition.forEach((block, v) => {
    if (block !== ALONE) members[sideOf(v)][block]++;
  });
  return partition.map((block, v) => {
    const side = sideOf(v);
    if (block === ALONE || size[v] > 0 || named.has(v) || members[side][block] <= least[side])
      return block;
    members[side][block]--;
    return ALONE;
  });
}
