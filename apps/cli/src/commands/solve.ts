import { basename } from "node:path";
import type { Instance } from "@bicluster/core";
import { findings } from "@bicluster/insight";
import { type ReadOptions, withReading, writeJson } from "@bicluster/io";
import { moveToSharedMemory, type RunnerOptions, run } from "@bicluster/runner";
import { type Command, Option } from "commander";
import { loadDataset, nameOf } from "../input.js";
import { catchInterrupts } from "../interrupt.js";
import { repeated, seed } from "../options/parsers.js";
import { addReadingOptions, readingOf } from "../options/reading.js";
import {
  addSolvingOptions,
  exactMethods,
  parseMethod,
  type SolvingFlags,
  solvingOf,
} from "../options/solving.js";
import { type Display, progressLine, progressLog, type Standing } from "../output/progress.js";
import { planResultFiles, writeResultFiles } from "../output/result-files.js";
import { BRIEF, EVERYTHING, summarise } from "../output/summary.js";
import { print, tell } from "../output/terminal.js";

interface Flags extends SolvingFlags, ReadOptions, Pick<RunnerOptions, "method" | "seed"> {
  readonly json?: boolean;
  readonly output?: string[];
  readonly edits?: string;
  readonly all?: boolean;
  readonly log?: boolean;
  readonly quiet?: boolean;
}

/** `auto` proves such an instance sooner than a thread starts. */
const TINY_SIDE = 8;
const TINY_CELLS = 2000;

const HELP = `
Methods:
  auto        search, then prove the optimum or bound the gap
  heuristic   search (the strongest), constructive, grasp, ils, gvns
  exact       ${exactMethods.join(", ")}
  baseline    pivot, lp-rounding, edh, bi-force
  your own    a module whose default export is the method, such as ./mine.js

Examples:
  bicluster solve purchases.csv -o report.html -o groups.csv
  bicluster solve GDS589.soft.gz --threshold q75 --time-limit 30
  bicluster solve shop.txt --objective efficacy --json

Ctrl-C stops the run and still gives the best result so far.`;

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the biclusters of a matrix, an edge list or a network")
    .argument("<file>", "the data, in any supported format; - reads standard input")
    .addHelpText("after", HELP)
    .action(solveFile);
  command
    .optionsGroup("Output:")
    .option(
      "-o, --output <file>",
      "write .json, .csv (members), .edits.csv, .svg or .html; may be repeated",
      repeated(String),
    )
    .option("--edits <file>", "write the added and removed pairs as CSV")
    .option("--json", "print the result as JSON instead of a summary")
    .option("--all", "list every bicluster and label in the summary")
    .option("--log", "log time, best, bound, gap and nodes, as exact methods do anyway")
    .addOption(
      new Option("-q, --quiet", "only warnings and errors on standard error").conflicts("log"),
    )
    .optionsGroup("Solving:")
    .option("-m, --method <name>", "see Methods below (default: auto)", parseMethod)
    .option("--seed <n>", "for the random choices", seed, 1);
  addSolvingOptions(command, "threads to use");
  addReadingOptions(command);
}

async function solveFile(file: string, flags: Flags): Promise<void> {
  const { method = "auto", seed, start } = flags;
  const solving = await solvingOf(flags, [method]);
  const files = planResultFiles(file, flags);
  const reading = readingOf(flags);
  const weighing = { ...reading, objective: flags.objective };
  let dataset = await loadDataset(file, weighing, flags);
  const signal = catchInterrupts();

  const isQuick = method === "auto" && !flags.log && isTiny(dataset.instance);
  if (!isQuick) dataset = { ...dataset, instance: moveToSharedMemory(dataset.instance) };
  const threads = isQuick ? 0 : flags.threads;
  const display = isQuick ? undefined : chooseDisplay(flags);
  const options = { ...solving, method, seed, threads, signal, onProgress: display?.update };
  const solved = await run(dataset, options).finally(display?.stop);
  display?.stop(solved);
  for (const warning of solved.warnings ?? []) tell(`warning: ${warning}`);

  const result = withReading({ ...solved, start }, reading);
  const title = basename(nameOf(file));
  const failures = await writeResultFiles(files, { instance: dataset.instance, result, title });
  const summary = (): string =>
    summarise(
      { dataset, result, findings: findings(dataset, result), file },
      flags.all ? EVERYTHING : BRIEF,
    );
  await print(flags.json ? writeJson(result) : [summary()]);
  if (failures.length > 0) throw failures[0];
}

function isTiny({ rows, columns }: Instance): boolean {
  return Math.min(rows, columns) <= TINY_SIDE && rows * columns <= TINY_CELLS;
}

function chooseDisplay({ quiet, log, method }: Flags): Display<Standing> | undefined {
  if (quiet) return undefined;
  if (log || exactMethods.includes(method)) return progressLog();
  return process.stderr.isTTY ? progressLine() : undefined;
}
