import { Command, CommanderError } from "commander";
import { addBatch } from "./commands/batch.js";
import { addCompare } from "./commands/compare.js";
import { addExport } from "./commands/export.js";
import { addGenerate } from "./commands/generate.js";
import { addSolve } from "./commands/solve.js";
import { addVerify } from "./commands/verify.js";
import { exitStatus, isInputError } from "./faults.js";
import { tell } from "./output/terminal.js";

/** Set by the bundler. */
declare const VERSION: string;

const program = new Command("bicluster")
  .description(
    "Finds biclusters: the fewest pairs to add and remove so that a table or a two-mode network " +
      "falls into separate, complete blocks.",
  )
  .version(VERSION)
  .exitOverride()
  .addHelpText("after", "\nStart with:\n  bicluster solve FILE -o report.html");
for (const add of [addSolve, addVerify, addCompare, addGenerate, addExport, addBatch]) add(program);
program.showHelpAfterError("See bicluster --help.");
for (const command of program.commands) {
  command.showHelpAfterError(`See bicluster ${command.name()} --help.`);
}

program.parseAsync().catch((error) => {
  process.exitCode = report(error);
});

function report(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : exitStatus.badInput;
  if (isInputError(error)) {
    tell(`error: ${error.message}`);
    return exitStatus.badInput;
  }
  process.stderr.write(`internal error: ${error instanceof Error ? error.stack : error}\n`);
  return exitStatus.failed;
}
