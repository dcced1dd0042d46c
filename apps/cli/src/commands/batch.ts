import type { BatchOptions, Shard } from "@bicluster/batch";
import { plural, printable } from "@bicluster/insight";
import type { ReadOptions } from "@bicluster/io";
import { methodNames } from "@bicluster/solver";
import type { Command } from "commander";
import { exitStatus } from "../exit-status.js";
import { readBytes } from "../input.js";
import { catchInterrupts } from "../interrupt.js";
import { command, option } from "../options/option.js";
import { listOf, nameOrModule, refuse, seed } from "../options/parsers.js";
import { readingOf, readingOptions } from "../options/reading.js";
import { type SolvingFlags, solvingOf, solvingOptions } from "../options/solving.js";
import { progressBar } from "../output/progress.js";
import { print, tell, warn } from "../output/terminal.js";

type Flags = SolvingFlags & ReadOptions & BatchOptions & { readonly filesFrom?: string };

const MOST_SEEDS = 100_000;

const HELP = `
Examples:
  bicluster batch data/ --methods search,./mine.js --seeds 1-10 --time-limit 5 -o runs.jsonl
  bicluster batch data/ --shard 2/8 -o runs-2.jsonl

Run again, a batch skips what its output already holds. Shards' outputs merge with cat.`;

export const batchCommand: Command = command(
  "batch",
  option("-o, --output <file>", "append here and resume from it (default: standard output)"),
  option("--files-from <list>", "more files, one a line; - reads standard input"),
  option("--shard <i/n>", "do only the i-th of n shares, counting from 1", parseShard),
  option("--retry", "repeat the runs that were recorded as errors"),
  // Each also answers to the singular that `solve` uses.
  ...solvingOptions("runs side by side, one thread each", [
    option(
      "--method, --methods <names>",
      "names or modules, separated by commas (default: auto)",
      listOf(nameOrModule(methodNames)),
    ),
    option("--seed, --seeds <list>", "such as 1-10 or 1,5,9 (default: 1)", listOf(parseSeeds)),
  ]),
  ...readingOptions,
)
  .description("solve many files × methods × seeds, as JSON Lines")
  .argument("[files...]", "files, or folders of files")
  .addHelpText("after", HELP)
  .action(solveFiles);

async function solveFiles(paths: readonly string[], flags: Flags): Promise<void> {
  // Loaded only now, so that the other commands start sooner.
  const { runBatch, summaryTable } = await import("@bicluster/batch");
  const { methods, seeds, shard, threads, output, retry } = flags;
  const files = [...paths, ...(await listedIn(flags.filesFrom))];
  const solving = await solvingOf(flags, methods ?? []);
  const ending = new AbortController();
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
  const remedy = output ? " The same command continues." : "";
  if (open > 0) tell(`Stopped with ${plural(open, "run")} to do.${remedy}`);
  const table = summaryTable(summary);
  if (output === undefined) table.forEach(tell);
  else await print(table.map((row) => `${printable(row)}\n`));
}

async function listedIn(list: string | undefined): Promise<string[]> {
  if (list === undefined) return [];
  const lines = new TextDecoder().decode(await readBytes(list)).split(/\r?\n/);
  return lines.filter((line) => line.trim() !== "");
}

function parseSeeds(text: string): number[] {
  const range = /^(\d+)(?:-|\.\.)(\d+)$/.exec(text.trim());
  if (!range) return [seed(text)];
  const [first, last] = range.slice(1).map(seed);
  if (last < first || last - first >= MOST_SEEDS)
    refuse(`a rising range of at most ${MOST_SEEDS} seeds`);
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

function parseShard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  return refuse("I/N with I from 1 to N, such as 2/8");
}
