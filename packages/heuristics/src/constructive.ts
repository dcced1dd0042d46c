// The constructive heuristic of Sousa Filho (2016), 5.1.
import type { Instance, RunOptions, Solution } from "@bicluster/core";
import type { DescentOptions } from "./options.js";
import { runThesisMethod } from "./run.js";

/** Builds biclusters greedily, each from the neighbours of the best remaining edge. */
export function constructive(instance: Instance, options: RunOptions = {}): Solution {
  return runThesisMethod<DescentOptions>(instance, options, (run, { start }) => {
    if (start) run.monitor.offer(start);
    run.monitor.offer(run.construct());
  });
}
