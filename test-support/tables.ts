import { denseWeights, type Instance } from "@bicluster/core";

/** An instance's weights as the plain table that the oracles take. */
export function tableOf(instance: Instance): number[][] {
  const { rows, columns } = instance;
  const weights = denseWeights(instance);
  return Array.from({ length: rows }, (_, row) => [
    ...weights.subarray(row * columns, (row + 1) * columns),
  ]);
}
