// Variable neighbourhood descent, as in Sousa Filho (2016), Figure 5.5.
import { ALONE, InputError, type Instance, type Solution, vertexCount } from "@bicluster/core";
import type { DescentOptions } from "./options.js";
import { Run } from "./run.js";

export interface VndOptions extends DescentOptions {}

/** Takes the best step of the first neighbourhood that has a gain, until none has. */
export function vnd(instance: Instance, options: VndOptions = {}): Solution {
  const run = new Run(instance, options);
  const start = options.start ?? run.construct();
  const count = vertexCount(instance);
  if (start.length !== count || start.some((block) => block < ALONE || block >= count)) {
    throw new InputError(
      `start is no partition of ${count} vertices. Give each a block from 0 to ${count - 1}, or ALONE.`,
    );
  }
  run.descendFrom(start);
  return run.finish();
}
