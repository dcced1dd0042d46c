import { InputError, type Result } from "@bicluster/core";
import { Command, Option } from "commander";
import {
  backendOption,
  count,
  methodOption,
  positive,
  seedsOption,
  withSelection,
} from "../options.js";
import { type Measured, solveWithCli } from "../processes.js";
import {
  checkAgainst,
  type Reference,
  readReference,
  readReferences,
  type Selection,
  shortName,
} from "../reference.js";
import { groupBy, upTo } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";
import { solveToTarget } from "../to-target.js";
import { figures, gapOf, summarise, summaryHeaders, type Trial } from "./summary.js";

interface TableOptions extends Selection {
  readonly method: string;
  readonly seeds: number;
  readonly timeLimit?: number;
  readonly backend: string;
  readonly threads: number;
  readonly toBest?: boolean;
}

export function tableCommand(): Command {
  return withSelection(new Command("table"))
    .description("run a method over a reference table of costs, efficacies or modularities")
    .addOption(methodOption("auto"))
    .addOption(seedsOption(1))
    .option("--time-limit <seconds>", "for each solve", positive)
    .addOption(backendOption())
    .option("--threads <n>", "for each solve", count, 1)
    .addOption(
      new Option("--to-best", "stop at the best known value, on one thread").conflicts([
        "threads",
        "vary",
      ]),
    )
    .action(runTable);
}

async function runTable(table: string, options: TableOptions): Promise<void> {
  const references = await readReferences(table, options);
  if (options.toBest && !references.every(({ best }) => best >= 0)) {
    throw new InputError(
      `--to-best needs a best known value on every line of ${table}. Leave it out.`,
    );
  }
  const row = printTable(["file", "known", "best", "bound", ...summaryHeaders], 36);
  const trials: Trial[] = [];
  for (const reference of references) {
    const instance = await readReference(reference);
    const own = upTo(options.seeds).flatMap((seed) => {
      const trial = attempt(() => solveOnce(reference, seed, options));
      if (trial) checkAgainst(reference, instance, trial.result);
      return trial ? [{ ...trial, reference }] : [];
    });
    const outcome = own.length === 0 ? ["refused"] : summarise(own);
    row(shortName(reference), ...figures(reference, own), ...outcome);
    trials.push(...own);
  }
  const groupRow = printTable(["group", ...summaryHeaders]);
  for (const [group, own] of groupBy(trials, ({ reference }) => reference.group)) {
    groupRow(group, ...summarise(own));
  }
  if (trials.length > 0) groupRow("all", ...summarise(trials));
  const records = trials.filter((trial) => gapOf(trial) < 0).map(({ reference }) => reference.name);
  if (records.length > 0) printNote(`Better than the table: ${[...new Set(records)].join("; ")}.`);
}

function solveOnce(reference: Reference, seed: number, options: TableOptions): Measured<Result> {
  const { method, timeLimit, backend, threads } = options;
  const { goal, best, tolerance } = reference;
  const shared = { method, seed, backend, objective: goal.objective };
  if (!options.toBest) {
    return solveWithCli(reference, { ...shared, threads, "time-limit": timeLimit });
  }
  const target = best + goal.sense * tolerance;
  const measured = solveToTarget({ ...shared, source: reference, timeLimit, target, repeats: 1 });
  return { ...measured, result: measured.result[0] };
}

/** A method may refuse an instance as too large. The other files still run. */
function attempt<Output>(work: () => Output): Output | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    return undefined;
  }
}
