import { createResult, type Dataset, type Result } from "@bicluster/core";

/** The result of a run that ended with these blocks and no bound, unless `outcome` says more. */
export function resultOf(dataset: Dataset, blocks: ArrayLike<number>, outcome = {}): Result {
  return createResult(dataset, {
    partition: Int32Array.from(blocks),
    lowerBound: 0,
    method: "auto",
    seed: 1,
    stoppedBy: "done",
    seconds: 0,
    ...outcome,
  });
}
