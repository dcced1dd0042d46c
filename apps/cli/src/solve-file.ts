import { basename } from "node:path";
import type { Table } from "@bicluster/core";
import { type Findings, findings, summarise } from "@bicluster/insight";
import { type ReadOptions, type TableReading, withReading, writeJson } from "@bicluster/io";
import { type AnalyseOptions, type Analysis, analyse } from "@bicluster/runner";
import { type MethodName, methodTable } from "@bicluster/solver";
import { weighingOf } from "@bicluster/weights";
import { loadTable, nameOf } from "./input.js";
import { catchInterrupts } from "./interrupt.js";
import { describePlan } from "./options/analysis.js";
import { readingOf } from "./options/reading.js";
import { type SolvingFlags, solvingOf } from "./options/solving.js";
import { progressBar, progressLine, progressLog } from "./output/progress.js";
import { type OutputFlags, planResultFiles, writeResultFiles } from "./output/result-files.js";
import { print, tell, tellOnce } from "./output/terminal.js";

interface Flags
  extends SolvingFlags,
    ReadOptions,
    OutputFlags,
    Pick<AnalyseOptions, "method" | "seed"> {
  readonly json?: boolean;
  readonly all?: boolean;
  readonly log?: boolean;
  readonly quiet?: boolean;
}

/** `auto` proves such an instance sooner than a thread starts. */
const TINY_SIDE = 8;
const TINY_CELLS = 2000;

export async function solveFile(file: string, flags: Flags): Promise<void> {
  const { method = "auto", seed, start } = flags;
  const solving = await solvingOf(flags, [method]);
  const files = planResultFiles(file, flags);
  const reading = readingOf(flags);
  const read = await loadTable(file, { ...reading, quiet: flags.quiet });
  const threads =
    method === "auto" && !flags.log && isQuick(read.table, solving) ? 0 : flags.threads;
  const options = { ...solving, ...weighingOf(reading), method, seed, threads };
  const { dataset, result: solved } = await analyseAloud(read, options, flags);

  const result = withReading({ ...solved, start }, reading);
  let known: Findings | undefined;
  const explain = (): Findings => (known ??= findings(dataset, result));
  const title = basename(nameOf(file));
  const failures = await writeResultFiles(files, { dataset, result, explain, file, title });
  await print(
    flags.json
      ? writeJson(result)
      : [summarise(dataset, result, { findings: explain(), file, all: flags.all })],
  );
  for (const failure of failures) if (failure !== failures[0]) tell(`error: ${failure.message}`);
  if (failures.length > 0) throw failures[0];
}

/** Says on standard error what was read, what a preset chose, and how the run is getting on. */
async function analyseAloud(
  { table, origin, warnings }: TableReading,
  options: AnalyseOptions,
  { quiet, log, method }: Flags,
): Promise<Analysis> {
  const note = quiet ? () => {} : tellOnce;
  const warn = (warning: string): void => tellOnce(`warning: ${warning}`);
  const isLogged = !quiet && (log || methodTable[method as MethodName]?.kind === "exact");
  const isShown = !quiet && options.threads !== 0 && process.stderr.isTTY;
  const solving = isLogged ? progressLog() : isShown ? progressLine() : undefined;
  const shuffling = isShown ? progressBar("shuffles") : undefined;
  try {
    const analysis = await analyse(table, {
      ...options,
      signal: catchInterrupts(),
      onPlan: (plan) => describePlan(plan).forEach(note),
      onWeighed(weighed) {
        note(`${origin}: ${weighed.description}.`);
        [...warnings, ...weighed.warnings].forEach(warn);
      },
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

/** Rules, modularity and shuffles can make even a tiny table take long. */
function isQuick({ rowLabels, columnLabels }: Table, options: AnalyseOptions): boolean {
  const [rows, columns] = [rowLabels.length, columnLabels.length];
  const { objective, rules, preset, significance, backend } = options;
  const isPlain = objective !== "modularity" && !(rules ?? preset ?? significance ?? backend);
  return isPlain && Math.min(rows, columns) <= TINY_SIDE && rows * columns <= TINY_CELLS;
}
