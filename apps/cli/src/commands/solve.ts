import { basename } from "node:path";
import { type Findings, findings, summarise } from "@bicluster/insight";
import type { ReadOptions, TableReading } from "@bicluster/io";
import { readTable, withReading, writeJson } from "@bicluster/io";
import { type AnalyseOptions, type Analysis, analyse, isQuick } from "@bicluster/runner";
import { type MethodName, methodNames, methodTable } from "@bicluster/solver";
import { weighingOf } from "@bicluster/weights";
import type { Command } from "commander";
import { load, nameOf } from "../input.js";
import { catchInterrupts } from "../interrupt.js";
import { command, group, option } from "../options/option.js";
import { methodsHelp } from "../options/parameters.js";
import { nameOrModule, repeated, seed } from "../options/parsers.js";
import { readingOf, readingOptions } from "../options/reading.js";
import { type SolvingFlags, solvingOf, solvingOptions } from "../options/solving.js";
import { narrator } from "../output/narration.js";
import { progressBar, progressLine, progressLog } from "../output/progress.js";
import { type OutputFlags, planResultFiles, writeResultFiles } from "../output/result-files.js";
import { print, tell, warn } from "../output/terminal.js";

type Flags = SolvingFlags &
  ReadOptions &
  OutputFlags &
  Pick<AnalyseOptions, "method" | "seed"> &
  Partial<Record<"json" | "all" | "log" | "quiet", boolean>>;

const HELP = `
Examples:
  bicluster solve purchases.csv --preset auto -o report.html -o groups.csv
  bicluster solve GDS589.soft.gz --preset expression -k 8 --details genes.csv
  bicluster solve web.csv --preset network --significance 99
  bicluster solve shop.txt --preset cells -k 4 --together lathe,drill --json

Ctrl-C stops the run and still gives the best result so far.`;

export const solveCommand: Command = command(
  "solve",
  ...group("Output:", [
    option(
      "-o, --output <file>",
      "write .json, .csv (members), .edits.csv, .svg or .html; may be repeated",
      repeated(String),
    ),
    option("--edits <file>", "write the added and removed pairs as CSV"),
    option(
      "--details <file>",
      "write each member's firmness, next best bicluster and annotations as CSV",
    ),
    option("--json", "print the result as JSON instead of a summary"),
    option("--all", "list every bicluster and label in the summary"),
    option("--log", "log time, best, bound, gap and nodes, as exact methods do anyway"),
    option("-q, --quiet", "only warnings and errors on standard error").conflicts("log"),
  ]),
  ...solvingOptions("threads to use", [
    option("-m, --method <name>", "see Methods below (default: auto)", nameOrModule(methodNames)),
    option("--seed <n>", "for the random choices", seed).default(1),
  ]),
  ...readingOptions,
)
  .description("find the biclusters of a matrix, an edge list or a network")
  .argument("<file>", "the data, in any supported format; - reads standard input")
  .addHelpText("after", () => `${methodsHelp()}\n${HELP}`)
  .action(solveFile);

async function solveFile(file: string, flags: Flags): Promise<void> {
  const { method = "auto", seed, start, all } = flags;
  const solving = { ...(await solvingOf(flags, [method])), method, seed };
  const files = planResultFiles(file, flags);
  const reading = readingOf(flags);
  const read = await load(readTable, file, { ...reading, quiet: flags.quiet });
  const threads = !flags.log && isQuick(read.table, solving) ? 0 : flags.threads;
  const options = { ...solving, ...weighingOf(reading), threads };
  const { dataset, result: solved } = await analyseAloud(read, options, flags);

  const result = withReading({ ...solved, start }, reading);
  let known: Findings | undefined;
  const explain = (): Findings => (known ??= findings(dataset, result));
  const title = basename(nameOf(file));
  const failures = await writeResultFiles(files, { dataset, result, explain, file, title });
  if (flags.json) await print(writeJson(result));
  else await print([summarise(dataset, result, { findings: explain(), file, all })]);
  for (const failure of failures.slice(1)) tell(`error: ${failure.message}`);
  if (failures.length > 0) throw failures[0];
}

/** Shows on standard error how the run is getting on. */
async function analyseAloud(
  read: TableReading,
  options: AnalyseOptions,
  { quiet, log, method }: Flags,
): Promise<Analysis> {
  const isLogged = !quiet && (log || methodTable[method as MethodName]?.kind === "exact");
  const isShown = !quiet && options.threads !== 0 && process.stderr.isTTY;
  const solving = isLogged ? progressLog() : isShown ? progressLine() : undefined;
  const shuffling = isShown ? progressBar("shuffles") : undefined;
  try {
    const analysis = await analyse(read.table, {
      ...options,
      ...narrator(read, quiet),
      signal: catchInterrupts(),
      onProgress: solving?.update,
      onShuffle(progress) {
        solving?.stop();
        shuffling?.update(progress);
      },
    });
    solving?.stop(analysis.result);
    analysis.result.warnings?.forEach(warn);
    return analysis;
  } finally {
    solving?.stop();
    shuffling?.stop();
  }
}
