import { checkRun } from "../check.js";
import type { Instance } from "../instance.js";
import type { Partition } from "../partition.js";
import type { RunOptions, Solution } from "../run.js";

export function guarded<
  Options extends RunOptions & { start?: Partition },
  Found extends Solution | Promise<Solution>,
>(
  instance: Instance,
  options: Options,
  method: (instance: Instance, options: Options) => Found,
): Found {
  checkRun(instance, options);
  return method(instance, options);
}
