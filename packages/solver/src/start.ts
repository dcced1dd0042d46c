import {
  ALONE,
  type Dataset,
  InputError,
  type Partition,
  type Result,
  toPartition,
} from "@bicluster/core";
import { checkPartition } from "@bicluster/core/internal";
import { restrict } from "./on-vertices.js";

/** A solution to begin from: a partition of this instance, or an earlier result. */
export type Start = Partition | Pick<Result, "biclusters" | "rowLabels" | "columnLabels">;

/** A result is matched by label, so the data may have been reordered, trimmed or extended since. */
export function startingPartition(dataset: Dataset, start: Start): Partition {
  const { instance } = dataset;
  if (typeof start !== "object" || start === null || !("biclusters" in start)) {
    checkPartition(instance, start, "start");
    return Int32Array.from(start);
  }
  const { biclusters, rowLabels, columnLabels } = start;
  if (![biclusters, rowLabels, columnLabels].every(Array.isArray)) {
    throw new InputError("start must be a partition, or a result with its biclusters and labels.");
  }
  const earlier = toPartition(
    { ...instance, rows: rowLabels.length, columns: columnLabels.length },
    biclusters,
  );
  const places = [
    ...matchLabels(dataset.rowLabels, rowLabels, 0),
    ...matchLabels(dataset.columnLabels, columnLabels, rowLabels.length),
  ];
  const matched = Int32Array.from(places, (place) => earlier[place] ?? ALONE);
  const partition = restrict(
    matched,
    matched.map((_, v) => v),
  );
  if (biclusters.length > 0 && partition.every((block) => block === ALONE)) {
    throw new InputError(
      "No label in the start's biclusters occurs in the data. Give a result for this data, read the same way round.",
    );
  }
  return partition;
}

/** The earlier vertex of each label, or −1. Repeats of a label are paired in their order. */
function matchLabels(
  labels: readonly string[],
  earlier: readonly string[],
  first: number,
): number[] {
  const waiting = new Map<string, number[]>();
  for (let at = earlier.length - 1; at >= 0; at--) {
    const places = waiting.get(earlier[at]);
    if (places) places.push(first + at);
    else waiting.set(earlier[at], [first + at]);
  }
  return labels.map((label) => waiting.get(label)?.pop() ?? -1);
}
