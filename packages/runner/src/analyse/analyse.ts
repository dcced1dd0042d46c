import type { Bicluster, Dataset, Result, Table, WeighOptions } from "@bicluster/core";
import type { Preset } from "@bicluster/weights";
import { run } from "../run.js";
import { checkRunnerOptions, type RunnerOptions } from "../run-options.js";
import { climb, hasEnough } from "./climb.js";
import { type AnalyseOptions, checkAnalyseOptions, forRun, type Settings } from "./options.js";
import { combined, planFor } from "./plan.js";
import { withSignificance } from "./significance.js";
import { weighOnce } from "./weigh-once.js";

export interface Analysis {
  /** The table as it was weighed for the result. */
  readonly dataset: Dataset;
  /** `reading` holds the options that weighed the table, where there were any. */
  readonly result: Result & { readonly reading?: WeighOptions };
}

interface Solved extends Analysis {
  readonly options: RunnerOptions;
}

/** From a table to an answer: applies the preset, weighs, solves, and solves the shuffles. */
export async function analyse(table: Table, options: AnalyseOptions = {}): Promise<Analysis> {
  checkRunnerOptions(options);
  checkAnalyseOptions(options);
  const { preset, order, significance = 0, onPlan, onWeighed, onShuffle, ...given } = options;
  const plan = planFor(table, options);
  // Each shuffle has one thread, and under a time limit more threads would be more effort.
  const isEvened = significance > 0 && given.timeLimit !== undefined && given.threads !== 0;
  const solved = await solveByPlan(
    table,
    isEvened ? { ...given, threads: 1 } : given,
    plan,
    options,
  );
  const { dataset } = solved;
  const shuffling = { ...solved.options, threads: given.threads };
  const result =
    significance > 0
      ? await withSignificance(solved, shuffling, significance, onShuffle)
      : solved.result;
  return {
    dataset,
    result: {
      ...((order ?? plan?.options.order) === "size" ? bySize(result) : result),
      ...(plan?.name && { preset: plan.name }),
      ...readingOf(dataset),
    },
  };
}

/** One run, or as many as it takes for the number of biclusters that was asked for. */
async function solveByPlan(
  table: Table,
  given: Settings,
  plan: Preset | undefined,
  { onPlan, onWeighed }: AnalyseOptions,
): Promise<Solved> {
  const solveWith = async (changes: Preset["options"], rest?: RunnerOptions): Promise<Solved> => {
    const planned = { ...plan?.options, ...changes };
    const settings = combined(given, planned);
    if (plan) {
      const { name, reason, ignoresAmounts } = plan;
      onPlan?.({ name, reason, ignoresAmounts, options: planned });
    }
    const weighed = weighOnce(table, settings);
    onWeighed?.(weighed);
    const options = forRun(settings);
    return {
      dataset: weighed.dataset,
      result: await run(weighed.dataset, { ...options, ...rest }),
      options,
    };
  };
  const ladder = plan?.ladder;
  if (!ladder) return solveWith({});

  const began = performance.now();
  const { values, probe } = await climb(table, combined(given, plan.options), ladder);
  if (given.timeLimit !== undefined) {
    // The probes' time is not lost: the run goes on from where they ended.
    const timeLimit = Math.max(0, given.timeLimit - (performance.now() - began) / 1000);
    return solveWith({ [ladder.option]: values[0] }, { timeLimit, start: given.start ?? probe });
  }
  for (let step = 0; ; step++) {
    const solved = await solveWith(
      { [ladder.option]: values[step] },
      given.signal?.aborted ? { start: given.start ?? probe } : {},
    );
    const isLast = step === values.length - 1 || given.signal?.aborted;
    if (isLast || hasEnough(solved.result)) return solved;
  }
}

function bySize(result: Result): Result {
  const area = ({ rows, columns }: Bicluster): number => rows.length * columns.length;
  const biclusters = [...result.biclusters].sort((one, other) => area(other) - area(one));
  return { ...result, biclusters, order: "size" };
}

function readingOf({ weighing = {} }: Dataset): { reading?: WeighOptions } {
  const { objective, ...others } = weighing;
  // Only here does the objective change the weights.
  const reading = objective === "modularity" && others.weighted ? weighing : others;
  return Object.keys(reading).length > 0 ? { reading } : {};
}
