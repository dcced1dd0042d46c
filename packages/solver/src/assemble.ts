import { anyOf, type Instance, Meter, type Progress, type Solution } from "@bicluster/core";
import { firstGuess } from "@bicluster/heuristics";
import { Assembly } from "./assembly.js";
import type { MethodOptions } from "./method.js";

/** Below these sizes, reducing and enumerating are as quick as any first answer. */
const LEAST_PAIRS = 1000;
const LEAST_WIDTH = 8;

/**
 * Reduces and splits the instance, and lets `solveParts` work on the parts. A large instance gets
 * a first answer before that, since reducing takes many times as long.
 */
export async function assemble(
  instance: Instance,
  options: MethodOptions,
  solveParts: (assembly: Assembly) => Promise<void>,
): Promise<Solution> {
  const { rows, columns, start } = instance;
  let assembly: Assembly | undefined;
  const meter = new Meter(anyOf((state) => void assembly?.reportIfDue(state), options.stop));
  let first: Progress | undefined;
  if (start[rows] >= LEAST_PAIRS && Math.min(rows, columns) >= LEAST_WIDTH) {
    const { partition, cost } = firstGuess(instance, meter, options.random);
    first = { seconds: meter.seconds, work: meter.work, nodes: 0, cost, lowerBound: 0, partition };
    meter.cost = cost;
    options.onProgress?.(first);
    meter.shouldStop();
    if (meter.stoppedBy) return { ...first, stoppedBy: meter.stoppedBy };
  }
  assembly = new Assembly(instance, meter, first, options.onProgress);
  await solveParts(assembly);
  return assembly.finish();
}
