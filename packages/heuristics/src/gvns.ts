// General variable neighbourhood search, as in Sousa Filho (2016), 5.4 and Algorithm 2.
import type { Instance, Solution } from "@bicluster/core";
import { type ShakingOptions, shakeStepsOf } from "./options.js";
import { runThesisMethod } from "./run.js";

/** Shakes the best solution in each neighbourhood in turn and descends. A gain restarts the turn. */
export function gvns(instance: Instance, options: ShakingOptions = {}): Solution {
  return runThesisMethod(instance, options, (run) => {
    const steps = shakeStepsOf(options);
    let k = 0;
    run.improve((walk) => {
      walk.shake(steps, run.random, () => k);
      walk.descend();
      k = walk.acceptIfBetter() ? 0 : (k + 1) % walk.neighbourhoods.length;
      walk.returnToAccepted();
    });
  });
}
