import { InputError } from "@bicluster/core";
import { Command, Option } from "commander";
import { count, methodOption, positives, seedsOption, withSelection } from "../options.js";
import { canImport, inTemporaryFolder } from "../processes.js";
import { type Reference, readReferences, type Selection } from "../reference.js";
import { upTo } from "../report/numbers.js";
import { printNote } from "../report/table.js";
import { buildAnnealer, ownAnnealer, whyNotBuilt } from "./annealer.js";
import { compareAtEqualTime } from "./equal-time.js";
import type { Leiden } from "./leiden.js";
import { compareModularity } from "./modularity.js";
import { raceLeiden } from "./race-leiden.js";

interface RivalsOptions extends Leiden, Selection {
  readonly method: string;
  readonly seeds: number;
  readonly seconds: readonly number[];
  readonly leiden: boolean;
  readonly annealer?: string;
  readonly compiler: string;
}

export function rivalsCommand(): Command {
  return withSelection(new Command("rivals"))
    .description("compare a method, on one thread, with Leiden and a native annealer")
    .addOption(methodOption("search"))
    .addOption(seedsOption(3))
    .addOption(
      new Option(
        "--annealer [source]",
        "also run a C++ annealer: the bench's own, or yours",
      ).preset(ownAnnealer),
    )
    .option("--compiler <program>", "builds the annealer", "g++")
    .option("--seconds <list>", "the fixed times to compare at, such as 1,10", positives, [1])
    .option("--python <program>", "a Python that has leidenalg", "/usr/bin/python3")
    .option("--leiden-iterations <n>", "(default: until nothing improves)", count)
    .option("--no-leiden", "leave Leiden out")
    .action(runRivals);
}

async function runRivals(table: string, options: RivalsOptions): Promise<void> {
  const references = await readReferences(table, options);
  const { objective } = references[0].goal;
  if (objective === "efficacy") {
    throw new InputError("No rival maximises efficacy. Give a table of costs or modularities.");
  }
  if (options.leiden) await besideLeiden(references, options);
  if (objective === "edits") await besideAnnealer(references, options);
  else if (options.annealer) printNote("The annealer is skipped: it only minimises edits.");
}

async function besideLeiden(
  references: readonly Reference[],
  options: RivalsOptions,
): Promise<void> {
  const { python, method } = options;
  const seeds = upTo(options.seeds);
  if (!canImport(python, "leidenalg")) {
    printNote(`Leiden is skipped: ${python} cannot import leidenalg (Debian: python3-leidenalg).`);
  } else if (references[0].goal.objective === "edits") {
    await raceLeiden(options, references, seeds, method);
  } else await compareModularity(options, references, seeds);
}

async function besideAnnealer(
  references: readonly Reference[],
  options: RivalsOptions,
): Promise<void> {
  const { annealer: source, compiler, method } = options;
  if (!source) return printNote("The annealer is skipped: give --annealer.");
  const obstacle = whyNotBuilt({ source, compiler });
  if (obstacle) return printNote(`The annealer is skipped: ${obstacle}.`);
  await inTemporaryFolder(async (folder) => {
    const program = buildAnnealer({ source, compiler }, folder);
    for (const seconds of options.seconds) {
      await compareAtEqualTime(program, references, upTo(options.seeds), seconds, method);
    }
  });
}
