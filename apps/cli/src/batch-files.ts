import { type BatchOptions, runBatch, summaryTable } from "@bicluster/batch";
import { plural, printable } from "@bicluster/insight";
import type { ReadOptions } from "@bicluster/io";
import { exitStatus } from "./faults.js";
import { readBytes } from "./input.js";
import { catchInterrupts } from "./interrupt.js";
import { readingOf } from "./options/reading.js";
import { type SolvingFlags, solvingOf } from "./options/solving.js";
import { progressBar } from "./output/progress.js";
import { print, tell, tellOnce } from "./output/terminal.js";

export interface BatchFlags
  extends SolvingFlags,
    ReadOptions,
    Pick<BatchOptions, "methods" | "seeds" | "shard" | "output" | "retry"> {
  readonly filesFrom?: string;
}

export async function batchFiles(paths: readonly string[], flags: BatchFlags): Promise<void> {
  const { methods, seeds, shard, threads, output, retry } = flags;
  const files = [...paths, ...(await listedIn(flags.filesFrom))];
  const solving = await solvingOf(flags, methods ?? []);
  const ending = new AbortController();
  const warn = (warning: string): void => tellOnce(`warning: ${warning}`);
  const bar = progressBar("runs");
  let [done, total] = [0, 0];

  const { summary, open, faults } = await runBatch(files, {
    ...{ methods, seeds, shard, threads, output, retry, solving },
    reading: readingOf(flags),
    signal: ending.signal,
    onWarning: warn,
    onPlan({ runs, open }) {
      tell(`${plural(runs, "run")}: ${runs - open} already done, ${open} to do.`);
      catchInterrupts().addEventListener("abort", () => ending.abort());
      total = open;
      bar.update({ done, total });
    },
    async onLine(line, text) {
      bar.update({ done: ++done, total });
      if (line.status === "error")
        warn(line.error.includes(line.file) ? line.error : `${line.file}: ${line.error}`);
      if (output === undefined && !(await print([text]))) ending.abort();
    },
  }).finally(bar.stop);

  if (faults > 0) process.exitCode ??= exitStatus.failed;
  if (open > 0)
    tell(
      `Stopped with ${plural(open, "run")} to do.${output ? " The same command continues." : ""}`,
    );
  const table = summaryTable(summary);
  if (output === undefined) table.forEach(tell);
  else await print(table.map((row) => `${printable(row)}\n`));
}

async function listedIn(list: string | undefined): Promise<string[]> {
  if (list === undefined) return [];
  const lines = new TextDecoder().decode(await readBytes(list)).split(/\r?\n/);
  return lines.filter((line) => line.trim() !== "");
}
