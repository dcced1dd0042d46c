import { basename } from "node:path";
import { type Instance, toPartition } from "@bicluster/core";
import { type ReadOptions, writeJson } from "@bicluster/io";
import { moveToSharedMemory, run } from "@bicluster/runner";
import { methodNames, type SolveProgress } from "@bicluster/solver";
import { type Command, Option } from "commander";
import { loadDataset, nameOf } from "../input.js";
import { catchInterrupts } from "../interrupt.js";
import { oneOf, seed } from "../options/parsers.js";
import { addReadingOptions, readingOf, withReading } from "../options/reading.js";
import { addTuningOptions, exactMethods, tuningOf } from "../options/tuning.js";
import { type Display, progressLine, progressLog } from "../output/progress.js";
import { planResultFiles, writeResultFiles } from "../output/result-files.js";
import { BRIEF, EVERYTHING, summarise } from "../output/summary.js";
import { clearStatus, print } from "../output/terminal.js";
import type { Settings } from "../settings.js";

interface Flags extends Settings, ReadOptions {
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
      (path: string, earlier: string[] = []) => [...earlier, path],
    )
    .option("--edits <file>", "write the added and removed pairs as CSV")
    .option("--json", "print the result as JSON instead of a summary")
    .option("--all", "list every bicluster and label in the summary")
    .option("--log", "log time, best, bound, gap and nodes, as exact methods do anyway")
    .addOption(
      new Option("-q, --quiet", "only warnings and errors on standard error").conflicts("log"),
    )
    .optionsGroup("Solving:")
    .option("-m, --method <name>", "see Methods below", oneOf(methodNames), "auto")
    .option("--seed <n>", "for the random choices", seed, 1);
  addTuningOptions(command, "threads to use");
  addReadingOptions(command);
}

async function solveFile(file: string, flags: Flags): Promise<void> {
  const { method, seed, threads } = flags;
  const settings = { ...tuningOf(flags, [method]), method, seed, threads };
  const files = planResultFiles(file, flags);
  const reading = readingOf(flags);
  let dataset = await loadDataset(file, reading, flags);
  const signal = catchInterrupts();

  const isQuick = method === "auto" && !flags.log && isTiny(dataset.instance);
  if (!isQuick) dataset = { ...dataset, instance: moveToSharedMemory(dataset.instance) };
  const display = isQuick ? undefined : chooseDisplay(dataset.instance, flags);
  let last: SolveProgress | undefined;
  const began = performance.now();
  const timer = setInterval(
    () => last && display?.update({ ...last, seconds: (performance.now() - began) / 1000 }),
    50,
  );
  const solved = await run(dataset, {
    ...settings,
    threads: isQuick ? 0 : threads,
    signal,
    onProgress: (progress) => {
      last = progress;
    },
  }).finally(() => {
    clearInterval(timer);
    clearStatus();
  });
  const partition = toPartition(dataset.instance, solved.biclusters);
  display?.finish({ work: 0, nodes: 0, ...last, ...solved, partition });

  const result = withReading(solved, reading);
  const title = basename(nameOf(file));
  const failures = await writeResultFiles(files, { instance: dataset.instance, result, title });
  await print(flags.json ? writeJson(result) : [summarise(result, flags.all ? EVERYTHING : BRIEF)]);
  if (failures.length > 0) throw failures[0];
}

function isTiny({ rows, columns }: Instance): boolean {
  return Math.min(rows, columns) <= TINY_SIDE && rows * columns <= TINY_CELLS;
}

function chooseDisplay(
  instance: Instance,
  { quiet, log, method, objective }: Flags,
): Display | undefined {
  if (quiet) return undefined;
  if (log || exactMethods.includes(method)) return progressLog(instance, objective);
  return process.stderr.isTTY ? progressLine(instance, objective) : undefined;
}
