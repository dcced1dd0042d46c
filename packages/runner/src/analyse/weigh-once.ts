import type { Table, WeighOptions } from "@bicluster/core";
import { moveToSharedMemory } from "@bicluster/runner/platform";
import { type Weighed, weighAndDescribe, weighingOf } from "@bicluster/weights";

const latest = new WeakMap<Table, { readonly key: string; readonly weighed: Weighed }>();

/**
 * Weighs a table into memory that threads share, unless it was last weighed in the same way. Runs
 * with many seeds then need one instance between them, and no copy of it.
 */
export function weighOnce(table: Table, options: WeighOptions): Weighed {
  const key = JSON.stringify(weighingOf(options));
  const known = latest.get(table);
  if (known?.key === key) return known.weighed;
  const { dataset, ...rest } = weighAndDescribe(table, options);
  const weighed = {
    ...rest,
    dataset: { ...dataset, instance: moveToSharedMemory(dataset.instance) },
  };
  latest.set(table, { key, weighed });
  return weighed;
}
