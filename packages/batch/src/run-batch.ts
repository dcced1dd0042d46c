import { type BatchOptions, checkBatchOptions } from "./batch-options.js";
import { listFiles } from "./data-files.js";
import { execute } from "./execute.js";
import { openJournal, resume } from "./journal.js";
import { type Entry, keyOf, toEntry, toText } from "./line.js";
import { planRuns } from "./plan.js";
import { type MethodSummary, summarise } from "./summary.js";

export interface BatchReport {
  /** Over this shard's runs, those of earlier calls included. */
  readonly summary: readonly MethodSummary[];
  /** The runs that an abort left undone. */
  readonly open: number;
  /** The runs that failed by a fault of the program or a plug-in, not of their input. */
  readonly faults: number;
}

/** Solves every file with every method and seed. A run that fails is a line, and stops nothing. */
export async function runBatch(
  paths: readonly string[],
  options: BatchOptions = {},
): Promise<BatchReport> {
  checkBatchOptions(paths, options);
  const { output, retry, onWarning = () => {} } = options;
  const runs = await planRuns(listFiles(paths, output), options);
  const done = output === undefined ? new Map<string, Entry>() : await resume(output, onWarning);
  const open = runs.filter((run) => {
    const status = done.get(keyOf(run))?.status;
    return status === undefined || (retry && status === "error");
  });
  // A shard without a run still leaves its file, so that concatenation finds them all.
  const journal = output === undefined ? undefined : await openJournal(output);
  let finished = 0;
  try {
    options.onPlan?.({ runs: runs.length, open: open.length });
    const faults = await execute(open, options, async (run, line) => {
      const text = toText(line);
      await journal?.append(text);
      done.set(keyOf(run), toEntry(line));
      finished++;
      await options.onLine?.(line, text);
    });
    const entries = runs.flatMap((run) => done.get(keyOf(run)) ?? []);
    const summary = summarise(entries, options.solving?.objective);
    return { summary, open: open.length - finished, faults };
  } finally {
    await journal?.close();
  }
}
