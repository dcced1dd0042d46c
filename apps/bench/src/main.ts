import { InputError } from "@bicluster/core";
import { Command, CommanderError } from "commander";
import { CheckFailure } from "./check.js";
import { fetchCommand } from "./data/command.js";
import { qualityCommand } from "./quality/command.js";
import { printMachine } from "./report/table.js";
import { rivalsCommand } from "./rivals/command.js";
import { scaleCommand } from "./scale/command.js";
import { tableCommand } from "./table/command.js";
import { thesisCommand } from "./thesis/command.js";

const program = new Command("bench")
  .description("Benchmarks and the thesis' experiments. Every answer is checked.")
  .exitOverride();
for (const command of [
  tableCommand(),
  rivalsCommand(),
  scaleCommand(),
  qualityCommand(),
  thesisCommand(),
]) {
  program.addCommand(command.exitOverride().hook("preAction", printMachine));
}
program.addCommand(fetchCommand().exitOverride());

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof InputError) fail(2, error.message);
  else if (error instanceof CheckFailure) fail(1, `A check failed: ${error.message}.`);
  else throw error;
}

function fail(status: number, message: string): void {
  console.error(message);
  process.exitCode = status;
}
