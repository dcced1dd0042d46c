import { existsSync } from "node:fs";
import { InputError } from "@bicluster/core";
import { Command } from "commander";
import { count, methodOption, positives, seedsOption, withSelection } from "../options.js";
import { canImport, inTemporaryFolder } from "../processes.js";
import { readReferences, type Selection } from "../reference.js";
import { upTo } from "../report/numbers.js";
import { printNote } from "../report/table.js";
import { buildAnnealer } from "./annealer.js";
import { compareAtEqualTime } from "./equal-time.js";
import type { Leiden } from "./leiden.js";
import { compareModularity } from "./modularity.js";
import { raceLeiden } from "./race-leiden.js";

interface RivalsOptions extends Leiden, Selection {
  readonly method: string;
  readonly seeds: number;
  readonly seconds: readonly number[];
  readonly annealer?: string;
}

export function rivalsCommand(): Command {
  return withSelection(new Command("rivals"))
    .description("compare a method, on one thread, with Leiden and a native annealer")
    .addOption(methodOption("search"))
    .addOption(seedsOption(3))
    .option("--annealer <source>", "a C++ annealer to build and run")
    .option("--seconds <list>", "the fixed times to compare at, such as 1,10", positives, [1])
    .option("--python <program>", "a Python that has leidenalg", "/usr/bin/python3")
    .option("--leiden-iterations <n>", "(default: until nothing improves)", count)
    .action(runRivals);
}

async function runRivals(table: string, options: RivalsOptions): Promise<void> {
  const { python, annealer, method } = options;
  const references = await readReferences(table, options);
  const { objective } = references[0].goal;
  if (objective === "efficacy") {
    throw new InputError("No rival maximises efficacy. Give a table of costs or modularities.");
  }
  const seeds = upTo(options.seeds);
  if (!canImport(python, "leidenalg")) {
    printNote(`Leiden is skipped: ${python} cannot import leidenalg (Debian: python3-leidenalg).`);
  } else if (objective === "edits") await raceLeiden(options, references, seeds, method);
  else await compareModularity(options, references, seeds);
  if (objective !== "edits") return;
  if (!annealer || !existsSync(annealer)) {
    printNote(
      `The annealer is skipped: ${annealer ? `there is no ${annealer}` : "give --annealer"}.`,
    );
    return;
  }
  await inTemporaryFolder(async (folder) => {
    const program = buildAnnealer(annealer, folder);
    for (const seconds of options.seconds)
      await compareAtEqualTime(program, references, seeds, seconds, method);
  });
}
