// Iterated local search, as in Sousa Filho (2016), 5.5 and Algorithm 3.
import type { Instance, Solution } from "@bicluster/core";
import { checkCount, type ShakingOptions, shakeStepsOf } from "./options.js";
import { runThesisMethod } from "./run.js";

export interface IlsOptions extends ShakingOptions {
  /** The thesis' i_r: this many iterations without a gain restart from the best. Default 3. */
  readonly patience?: number;
}

/** Shakes the latest local optimum with steps of mixed kinds, and descends again. */
export function ils(instance: Instance, options: IlsOptions = {}): Solution {
  return runThesisMethod(instance, options, (run, { patience = 3 }) => {
    checkCount("patience", patience);
    const steps = shakeStepsOf(options);
    let failures = 0;
    run.improve((walk) => {
      walk.shake(steps, run.random, () => run.random.below(walk.neighbourhoods.length));
      walk.descend();
      failures = walk.acceptIfBetter() ? 0 : (failures + 1) % patience;
      if (failures === 0) walk.returnToAccepted();
    });
  });
}
