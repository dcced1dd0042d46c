// The greedy randomised adaptive search procedure of Sousa Filho (2016), 5.6.
import { InputError, type Instance, type Solution } from "@bicluster/core";
import { shown } from "@bicluster/core/internal";
import type { IterationOptions } from "./options.js";
import { GRASP_ITERATIONS, runThesisMethod } from "./run.js";

export interface GraspOptions extends IterationOptions {
  /** From 0, which draws any edge, to 1, which is greedy. Default 0.5. */
  readonly alpha?: number;
}

/** Repeats a randomised construction and a descent, and keeps the best. */
export function grasp(instance: Instance, options: GraspOptions = {}): Solution {
  return runThesisMethod(instance, options, (run, { alpha = 0.5, start }) => {
    if (!(typeof alpha === "number" && alpha >= 0 && alpha <= 1)) {
      throw new InputError(`alpha is ${shown(alpha)}. Give a number from 0 to 1.`);
    }
    if (start) run.descendFrom(start);
    while (run.iterate({ iterations: GRASP_ITERATIONS })) run.descendFrom(run.construct(alpha));
  });
}
