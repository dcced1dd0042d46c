import { type Bicluster, type Instance, toBiclusters } from "@bicluster/core";
import { inApps, run } from "../processes.js";

interface LeidenRun {
  readonly biclusters: readonly Bicluster[];
  readonly seconds: number;
}

export interface Leiden {
  readonly python: string;
  /** Default: until nothing improves. The library's own default is 2. */
  readonly leidenIterations?: number;
}

/** One run for each seed, on the instance's edges: for modularity if a resolution is given. */
export function runLeiden(
  { python, leidenIterations: iterations }: Leiden,
  instance: Instance,
  seeds: readonly number[],
  resolution?: number,
): LeidenRun[] {
  const { rows, columns, start, neighbour, weight } = instance;
  const edges: number[][] = [];
  for (let row = 0; row < rows; row++) {
    for (let at = start[row]; at < start[row + 1]; at++) {
      if (weight[at] > 0) edges.push([row, neighbour[at], weight[at]]);
    }
  }
  const task = JSON.stringify({ rows, columns, edges, seeds, iterations, resolution });
  const runs: { seconds: number; labels: number[] }[] = JSON.parse(
    run(python, [inApps("bench/tools/leiden.py")], task).output,
  );
  return runs.map(({ seconds, labels }) => ({
    seconds,
    biclusters: toBiclusters(instance, Int32Array.from(labels)),
  }));
}
