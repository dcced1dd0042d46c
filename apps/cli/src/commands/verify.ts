import { InputError, type Rules } from "@bicluster/core";
import { figure, findFaults, plural, printable } from "@bicluster/insight";
import { type ReadOptions, readDataset, recordedReading } from "@bicluster/io";
import { solve } from "@bicluster/solver";
import type { Command } from "commander";
import { exitStatus } from "../exit-status.js";
import { load, loadResult, STANDARD_INPUT } from "../input.js";
import { ruleOptions, rulesOf } from "../options/objective.js";
import { command } from "../options/option.js";
import { readingOf, readingOptions } from "../options/reading.js";
import { print, tell, warn } from "../output/terminal.js";

type Flags = ReadOptions & Rules<string>;

const HELP = `
The file is read with the options recorded in the result, unless others are given here.
Rules given here are checked as well as those that the result records.
Exit status: 0 if the result holds, 1 if it does not.`;

export const verifyCommand: Command = command("verify", ...ruleOptions, ...readingOptions)
  .description("check a result against its data, and recompute its figures")
  .argument("<file>", "the data")
  .argument("<result>", "the result as JSON; - reads standard input")
  .addHelpText("after", HELP)
  .action(verify);

async function verify(file: string, resultFile: string, flags: Flags): Promise<void> {
  if (file === STANDARD_INPUT && resultFile === STANDARD_INPUT) {
    throw new InputError("Standard input can hold the data or the result, not both. Name a file.");
  }
  const result = await loadResult(resultFile);
  const reading = { ...recordedReading(result), ...readingOf(flags) };
  const { dataset, summary, warnings } = await load(readDataset, file, reading);
  tell(summary);
  warnings.forEach(warn);
  const faults = await findFaults(dataset, result, solve);
  const further = rulesOf(flags);
  if (further && faults.length === 0)
    faults.push(...(await findFaults(dataset, { ...result, rules: further })));
  if (faults.length > 0) {
    process.exitCode = exitStatus.failed;
    await print(["Not valid:\n", ...faults.map((fault) => `  ${printable(fault)}\n`)]);
    return;
  }
  const { biclusters, cost, added, removed, modularity, rules, significance } = result;
  const score =
    modularity === undefined
      ? `cost ${figure(cost)} (${added} added, ${removed} removed)`
      : `modularity ${figure(modularity)}`;
  const kept = (rules ?? further) ? ", keeping every rule" : "";
  await print([`Valid: ${plural(biclusters.length, "bicluster")} at ${score}${kept}.\n`]);
  if (significance)
    await print(["The significance fits the result, but its shuffles were not solved again.\n"]);
}
