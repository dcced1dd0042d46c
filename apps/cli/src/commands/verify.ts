import { InputError, type Rules } from "@bicluster/core";
import { figure, findFaults, plural, printable } from "@bicluster/insight";
import type { ReadOptions } from "@bicluster/io";
import { solve } from "@bicluster/solver";
import type { Command } from "commander";
import { exitStatus } from "../faults.js";
import { loadDataset, STANDARD_INPUT } from "../input.js";
import { loadResult } from "../load-result.js";
import { addReadingOptions, readingOf } from "../options/reading.js";
import { addRuleOptions, rulesOf } from "../options/rules.js";
import { print } from "../output/terminal.js";

const HELP = `
The file is read with the options recorded in the result, unless others are given here.
Rules given here are checked as well as those that the result records.
Exit status: 0 if the result holds, 1 if it does not.`;

export function addVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("check a result against its data, and recompute its figures")
    .argument("<file>", "the data")
    .argument("<result>", "the result as JSON; - reads standard input")
    .addHelpText("after", HELP)
    .action(run);
  addRuleOptions(command);
  addReadingOptions(command);
}

async function run(
  file: string,
  resultFile: string,
  flags: ReadOptions & Rules<string>,
): Promise<void> {
  if (file === STANDARD_INPUT && resultFile === STANDARD_INPUT) {
    throw new InputError("Standard input can hold the data or the result, not both. Name a file.");
  }
  const result = await loadResult(resultFile);
  const recorded = result.reading ?? { threshold: result.instance.threshold ?? undefined };
  const reading = { ...recorded, ...readingOf(flags), objective: result.objective };
  const dataset = await loadDataset(file, reading);
  const faults = await findFaults(dataset, result, solve);
  const further = rulesOf(flags);
  if (further && faults.length === 0)
    faults.push(...(await findFaults(dataset, { ...result, rules: further })));
  if (faults.length > 0) {
    process.exitCode = exitStatus.failed;
    await print(["Not valid:\n", ...faults.map((fault) => `  ${printable(fault)}\n`)]);
    return;
  }
  const { biclusters, cost, added, removed, modularity, rules } = result;
  const score =
    modularity === undefined
      ? `cost ${figure(cost)} (${added} added, ${removed} removed)`
      : `modularity ${figure(modularity)}`;
  await print([
    `Valid: ${plural(biclusters.length, "bicluster")} at ${score}${(rules ?? further) ? ", keeping every rule" : ""}.\n`,
  ]);
}
