import type { Instance } from "@bicluster/core";
import { LEAST_SEARCH_WORK, search, searchWork } from "@bicluster/heuristics";
import { assemble } from "./assemble.js";
import { type Assembly, pairsOf, totalPairs } from "./assembly.js";
import { share } from "./budget.js";
import type { Method, MethodOptions, StartedMethod } from "./method.js";

export interface Prover {
  /** Throws an `InputError` for a part that is too large, before any time is spent. */
  check?(instance: Instance, options: MethodOptions): void;
  readonly prove: StartedMethod;
}

/** The starting solutions may take this share of a limit. */
const SEARCH_SHARE = 0.2;

/** Reduces, splits, searches for starting solutions, and proves each part in turn. */
export function exactMethod({ check, prove }: Prover): Method {
  return (instance, options) =>
    assemble(instance, options, async (assembly) => {
      for (const part of assembly.open) check?.(part.instance, options);
      searchParts(assembly, options);
      await runOnParts(assembly, prove, options, () => 1);
    });
}

/**
 * Gives a method of your own what the built-in ones get: modest weights, merged twins, one
 * connected part at a time, and as `start` a good solution from `search`. The parts share a limit
 * by their size.
 */
export function onParts(method: StartedMethod): Method {
  const whole: Method = (instance, options) =>
    assemble(instance, options, async (assembly) => {
      searchParts(assembly, options);
      await runOnParts(assembly, method, options, (bySize) => bySize);
    });
  return Object.defineProperty(whole, "name", { value: method.name });
}

function searchParts(assembly: Assembly, { random, rules }: MethodOptions): void {
  const { meter, open } = assembly;
  const pairs = totalPairs(open);
  for (const part of open) {
    const work = Math.max(searchWork(part.instance), rules ? LEAST_SEARCH_WORK : 0);
    const stop = share(meter, (SEARCH_SHARE * pairsOf(part)) / pairs, work);
    const onProgress = assembly.follow(part);
    const options = { random, rules, start: part.partition, stop, onProgress };
    assembly.update(part, search(part.instance, options));
  }
}

/** Smallest first. `ration` gives a part's share of what is left; a proof is all or nothing. */
async function runOnParts(
  assembly: Assembly,
  method: StartedMethod,
  options: MethodOptions,
  ration: (shareOfPairs: number) => number,
): Promise<void> {
  const { meter, open } = assembly;
  let unserved = totalPairs(open);
  for (const part of open) {
    if (meter.shouldStop()) break;
    if (part === open.at(-1)) assembly.report();
    const fraction = ration(pairsOf(part) / unserved);
    const stop = share(meter, fraction);
    const onProgress = assembly.follow(part);
    const solution = await method(part.instance, {
      ...options,
      start: part.partition,
      stop,
      onProgress,
    });
    assembly.update(part, solution);
    unserved -= pairsOf(part);
    // A back end may give up early, where what is left of the time is too short to use.
    if (solution.stoppedBy === "time" && fraction === 1) meter.stoppedBy ??= "time";
  }
}
