import type { Instance } from "@bicluster/core";
import { search, searchWork } from "@bicluster/heuristics";
import { assemble } from "./assemble.js";
import { pairsOf, totalPairs } from "./assembly.js";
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
      const { meter, open } = assembly;
      for (const part of open) check?.(part.instance, options);
      const pairs = totalPairs(open);
      for (const part of open) {
        const fraction = (SEARCH_SHARE * pairsOf(part)) / pairs;
        const stop = share(meter, fraction, searchWork(part.instance));
        assembly.update(
          part,
          search(part.instance, {
            random: options.random,
            stop,
            onProgress: assembly.follow(part),
          }),
        );
      }
      for (const part of assembly.open) {
        if (meter.shouldStop()) break;
        if (part === open.at(-1)) assembly.report();
        const solution = await prove(part.instance, {
          ...options,
          start: part.partition,
          stop: meter.nested(),
          onProgress: assembly.follow(part),
        });
        assembly.update(part, solution);
        // A back end may give up early, where what is left of the time is too short to use.
        if (solution.stoppedBy === "time") meter.stoppedBy ??= "time";
      }
    });
}
