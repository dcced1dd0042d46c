// Variable neighbourhood descent, as in Sousa Filho (2016), Figure 5.5.
import type { Instance, Solution } from "@bicluster/core";
import type { DescentOptions } from "./options.js";
import { runThesisMethod } from "./run.js";

export interface VndOptions extends DescentOptions {}

/** Takes the best step of the first neighbourhood that has a gain, until none has. */
export function vnd(instance: Instance, options: VndOptions = {}): Solution {
  return runThesisMethod(instance, options, (run, { start }) =>
    run.descendFrom(start ?? run.construct()),
  );
}
