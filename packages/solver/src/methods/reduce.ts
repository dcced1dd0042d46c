import { type Instance, Monitor, type Progress } from "@bicluster/core";
import { mergeTwins, type Reduction, removeBicliques, trimTwins } from "@bicluster/reductions";
import type { Method } from "../method.js";
import type { ReductionName } from "./parameters.js";

/** Runs `method` on what the thesis' reduction that the parameters name leaves of the instance. */
export function afterReduction(method: Method): Method {
  return async (instance, options) => {
    const reduced = reduce(instance, options.parameters?.reduction ?? "none");
    if (reduced.instance === instance) return method(instance, options);
    const monitor = new Monitor(instance, options);
    if (options.start) monitor.offer(options.start);
    const onProgress = (found: Progress): void =>
      monitor.adopt({ ...found, partition: reduced.lift(found.partition) });
    const stop = monitor.nested();
    onProgress(await method(reduced.instance, { ...options, start: undefined, stop, onProgress }));
    return monitor.finish();
  };
}

/** The thesis applies Rule 1 before either rule for twins. */
function reduce(instance: Instance, name: ReductionName): Reduction {
  if (name === "none") return { instance, lift: (partition) => partition };
  const first = removeBicliques(instance);
  if (name === "rule-1") return first;
  const second = (name === "rule-2" ? trimTwins : mergeTwins)(first.instance);
  return { instance: second.instance, lift: (partition) => first.lift(second.lift(partition)) };
}
