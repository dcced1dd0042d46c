import { createRandom, type Dataset, type Result } from "@bicluster/core";
import { measureOf, shufflerFor, significanceOf } from "@bicluster/insight";
import { availableThreads } from "@bicluster/runner/platform";
import { run } from "../run.js";
import type { RunnerOptions } from "../run-options.js";
import type { AnalyseOptions } from "./options.js";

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
