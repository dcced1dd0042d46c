import {
  anyOf,
  brokenRule,
  type Instance,
  Meter,
  type Progress,
  type Solution,
} from "@bicluster/core";
import { guarded } from "@bicluster/core/internal";
import { firstGuess, mendStart } from "@bicluster/heuristics";
import { Assembly } from "./assembly.js";
import type { MethodOptions } from "./method.js";
import { type SettledSplit, splitSettling } from "./small-parts.js";
import { project, splitUnder } from "./split.js";

/** Below these sizes, reducing and enumerating are as quick as any first answer. */
const LEAST_PAIRS = 1000;
const LEAST_WIDTH = 8;

/**
 * Reduces and splits the instance, and lets `solveParts` work on the parts. A large instance gets
 * a first answer before that, since reducing takes many times as long.
 */
export function assemble(
  given: Instance,
  givenOptions: MethodOptions,
  solveParts: (assembly: Assembly) => Promise<void>,
): Promise<Solution> {
  return guarded(given, givenOptions, async (instance, options) => {
    let assembly: Assembly | undefined;
    const meter = new Meter(anyOf((state) => void assembly?.reportIfDue(state), options.stop));
    const first = firstAnswer(instance, meter, options);
    if (first) {
      meter.cost = first.cost;
      options.onProgress?.(first);
      meter.shouldStop();
      if (meter.stoppedBy) return { ...first, stoppedBy: meter.stoppedBy };
    }
    const split: SettledSplit = options.rules
      ? splitUnder(instance, options)
      : splitSettling(instance, meter, (rest) => splitUnder(rest, options));
    const start = first?.partition ?? options.start;
    const starts = start && project(start, split);
    assembly = new Assembly(split, meter, { ...options, first, starts });
    if (split.settled && meter.stoppedBy)
      return { ...assembly.finish(), stoppedBy: meter.stoppedBy };
    await solveParts(assembly);
    return assembly.finish();
  });
}

/** A start that keeps the rules is an answer already. */
function firstAnswer(
  instance: Instance,
  meter: Meter,
  options: MethodOptions,
): Progress | undefined {
  const { rows, columns } = instance;
  const { random, rules, start } = options;
  const large = instance.start[rows] >= LEAST_PAIRS && Math.min(rows, columns) >= LEAST_WIDTH;
  let found: Pick<Progress, "partition" | "cost"> | undefined;
  if (start && brokenRule(instance, start, rules)) {
    found = mendStart(instance, { random, rules, start, stop: meter.nested() });
  } else if (large && !rules && !start) found = firstGuess(instance, meter, random);
  if (!found || found.cost === Infinity) return undefined;
  const { partition, cost } = found;
  return { seconds: meter.seconds, work: meter.work, nodes: 0, cost, lowerBound: 0, partition };
}
