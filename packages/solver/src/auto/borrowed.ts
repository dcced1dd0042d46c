// Methods with a monitor of their own, as steps. They keep the rules.
import { enumerate } from "@bicluster/bounds";
import { branchAndPrice } from "@bicluster/column-generation";
import {
  brokenRule,
  type Instance,
  type Progress,
  type RunState,
  type Solution,
  type StopCriterion,
  workLimit,
} from "@bicluster/core";
import { parallelSearch } from "@bicluster/heuristics";
import type { StartedOptions } from "../method.js";
import type { Stage } from "./step.js";

export async function* searchRounds(
  instance: Instance,
  stage: Stage,
): AsyncGenerator<undefined, void> {
  for (;;) {
    const stop = stage.monitor.nested(stage.restOfTurn());
    conclude(instance, stage, await parallelSearch(instance, optionsFor(stage, stop)));
    yield;
  }
}

/** Each round begins anew, with all that it is allowed. */
export function* enumerationRounds(instance: Instance, stage: Stage): Generator<number, void> {
  for (;;) {
    const stop = stage.monitor.nested(workLimit(stage.allowance()));
    const solution = enumerate(instance, optionsFor(stage, stop));
    conclude(instance, stage, solution);
    yield solution.lowerBound;
  }
}

/** A round lasts from one of its pauses to the next. Without a back end there is none. */
export async function* treeRounds(instance: Instance, stage: Stage): AsyncGenerator<number, void> {
  const { monitor } = stage;
  // The caller has been told why it failed to load.
  const backend = await stage.backend?.().catch(() => undefined);
  if (!backend) return;
  let bound = 0;
  let ownWork = 0;
  let abandoned = false;
  let paused = (): void => {};
  let resume = (): void => {};
  const nextPause = (): Promise<void> =>
    new Promise((resolve) => {
      paused = resolve;
    });
  const nested = monitor.nested();
  const stop = (state: RunState): ReturnType<StopCriterion> => {
    ownWork = state.work;
    return nested(state) ?? (abandoned ? "cancelled" : undefined);
  };
  // What the other steps spend meanwhile is no longer to be had.
  Object.defineProperties(stop, {
    seconds: { value: nested.seconds },
    work: { get: () => ownWork + monitor.workLeft },
  });
  const options = optionsFor(stage, stop);
  let pause = nextPause();
  const running = branchAndPrice(instance, {
    ...options,
    backend,
    onProgress(progress): void {
      bound = progress.lowerBound;
      options.onProgress?.(progress);
    },
    pause: () =>
      new Promise((resolve) => {
        resume = () => resolve(monitor.partition);
        if (abandoned) resume();
        else paused();
      }),
  });
  try {
    for (;;) {
      const solution = await Promise.race([running, pause]);
      if (solution) return conclude(instance, stage, solution);
      yield bound;
      pause = nextPause();
      resume();
    }
  } finally {
    abandoned = true;
    resume();
    await running;
  }
}

function optionsFor(stage: Stage, stop: StopCriterion): Omit<StartedOptions, "backend"> {
  const { monitor, random, workers, rules } = stage;
  const onProgress = (progress: Progress): void => {
    // A proof would end all threads at a moment that depends on their speed.
    const early = monitor.precision.proves(monitor.lowerBound, progress.cost);
    if (!early || monitor.secondsLeft < Infinity) monitor.adopt(progress);
  };
  return { random, workers, rules, start: monitor.partition, stop, onProgress };
}

function conclude(instance: Instance, { monitor, rules }: Stage, solution: Solution): void {
  monitor.adopt(solution);
  // Which of two equal solutions was reported first may depend on threads; the result does not.
  if (solution.cost === monitor.cost && !brokenRule(instance, solution.partition, rules))
    monitor.partition = solution.partition;
}
