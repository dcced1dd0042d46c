import { createRandom, type Dataset, type Result, type Significance } from "@bicluster/core";
import { shufflerFor } from "@bicluster/insight";
import { availableThreads } from "@bicluster/runner/platform";
import { run } from "../run.js";
import type { RunnerOptions } from "../run-options.js";
import type { AnalyseOptions } from "./options.js";

/** Values this close are a tie, which counts for chance. */
const ROUNDING = 1e-9;

/**
 * Solves shuffles of the data with the options of its own run, one on each thread, and adds the
 * outcome to the result. An abort or a fault keeps the shuffles that were finished.
 */
export async function withSignificance(
  { dataset, result }: { readonly dataset: Dataset; readonly result: Result },
  { start, onProgress, ...options }: RunnerOptions,
  total: number,
  onShuffle: AnalyseOptions["onShuffle"],
): Promise<Result> {
  const { threads = Infinity, signal } = options;
  const shuffler = shufflerFor(dataset);
  const seeds = createRandom(result.seed);
  const values: number[] = [];
  const warnings = new Set(result.warnings);
  let begun = 0;
  const lane = async (): Promise<void> => {
    while (begun < total && !signal?.aborted) {
      begun++;
      const shuffled = shuffler.shuffle(createRandom(seeds.uint32()));
      const solved = await run(shuffled, { ...options, threads: Math.min(threads, 1) });
      if (solved.stoppedBy === "cancelled") return;
      values.push(measureOf(solved));
      onShuffle?.({ done: values.length, total });
    }
  };

  onShuffle?.({ done: 0, total });
  const lanes = Math.max(1, Math.min(threads, availableThreads(), total));
  const giveUp = (fault: Error): void => {
    begun = total;
    warnings.add(`A shuffle failed: ${fault.message}`);
  };
  await Promise.all(Array.from({ length: lanes }, () => lane().catch(giveUp)));
  if (values.length < total)
    warnings.add(`Only ${values.length} of ${total} shuffles were solved.`);
  if (start) warnings.add("The shuffles had no start to begin from, so p may be too small.");
  return {
    ...result,
    ...(values.length > 0 && { significance: significanceOf(result, values) }),
    ...(warnings.size > 0 && { warnings: [...warnings] }),
  };
}

function measureOf({ objective, cost, efficacy, modularity = 0 }: Result): number {
  return { edits: cost, efficacy, modularity }[objective];
}

function significanceOf(result: Result, unordered: readonly number[]): Significance {
  // Sorted, so that the sums do not depend on which thread finished first.
  const values = Float64Array.from(unordered).sort();
  const own = measureOf(result);
  const lead = (value: number): number => {
    if (Math.abs(own - value) <= ROUNDING * Math.abs(own)) return 0;
    return result.objective === "edits" ? value - own : own - value;
  };
  const { mean, deviation } = spreadOf(values);
  // Shuffles that all agree have no deviation to divide by; with the data's own value they do.
  const unit =
    deviation > ROUNDING * Math.abs(mean) ? deviation : spreadOf([...values, own]).deviation;
  const asGood = values.filter((value) => lead(value) <= 0).length;
  return {
    shuffles: values.length,
    mean,
    deviation,
    z: lead(mean) === 0 ? 0 : lead(mean) / unit,
    p: (asGood + 1) / (values.length + 1),
  };
}

function spreadOf(sample: Iterable<number>): { mean: number; deviation: number } {
  const values = [...sample];
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, deviation: Math.sqrt(squares / Math.max(1, values.length - 1)) };
}
