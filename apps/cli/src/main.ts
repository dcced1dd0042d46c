import { Command, CommanderError } from "commander";
import { batchCommand } from "./commands/batch.js";
import { compareCommand } from "./commands/compare.js";
import { exportCommand } from "./commands/export.js";
import { generateCommand } from "./commands/generate.js";
import { solveCommand } from "./commands/solve.js";
import { verifyCommand } from "./commands/verify.js";
import { exitStatus } from "./exit-status.js";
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
  .showHelpAfterError("See bicluster --help.")
  .addHelpText("after", "\nStart with:\n  bicluster solve FILE -o report.html")
  .addCommand(solveCommand)
  .addCommand(verifyCommand)
  .addCommand(compareCommand)
  .addCommand(generateCommand)
  .addCommand(exportCommand)
  .addCommand(batchCommand);
for (const command of program.commands)
  command.exitOverride().showHelpAfterError(`See bicluster ${command.name()} --help.`);

program.parseAsync().catch((error) => {
  process.exitCode = report(error);
});

function report(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : exitStatus.badInput;
  // By name, since a back end installed beside the command has its own copy of the class.
  if (error instanceof Error && error.name === "InputError") {
    tell(`error: ${error.message}`);
    return exitStatus.badInput;
  }
  process.stderr.write(`internal error: ${error instanceof Error ? error.stack : error}\n`);
  return exitStatus.failed;
}
