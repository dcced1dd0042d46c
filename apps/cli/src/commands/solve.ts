import { type Command, Option } from "commander";
import { methodsHelp } from "../options/parameters.js";
import { repeated, seed } from "../options/parsers.js";
import { addReadingOptions } from "../options/reading.js";
import { addSolvingOptions, parseMethod } from "../options/solving.js";
import { solveFile } from "../solve-file.js";

const HELP = `
Examples:
  bicluster solve purchases.csv --preset auto -o report.html -o groups.csv
  bicluster solve GDS589.soft.gz --preset expression -k 8 --details genes.csv
  bicluster solve web.csv --preset network --significance 99
  bicluster solve shop.txt --preset cells -k 4 --together lathe,drill --json

Ctrl-C stops the run and still gives the best result so far.`;

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the biclusters of a matrix, an edge list or a network")
    .argument("<file>", "the data, in any supported format; - reads standard input")
    .addHelpText("after", () => `${methodsHelp()}\n${HELP}`)
    .action(solveFile);
  command
    .optionsGroup("Output:")
    .option(
      "-o, --output <file>",
      "write .json, .csv (members), .edits.csv, .svg or .html; may be repeated",
      repeated(String),
    )
    .option("--edits <file>", "write the added and removed pairs as CSV")
    .option(
      "--details <file>",
      "write each member's firmness, next best bicluster and annotations as CSV",
    )
    .option("--json", "print the result as JSON instead of a summary")
    .option("--all", "list every bicluster and label in the summary")
    .option("--log", "log time, best, bound, gap and nodes, as exact methods do anyway")
    .addOption(
      new Option("-q, --quiet", "only warnings and errors on standard error").conflicts("log"),
    )
    .optionsGroup("Solving:")
    .option("-m, --method <name>", "see Methods below (default: auto)", parseMethod)
    .option("--seed <n>", "for the random choices", seed, 1);
  addSolvingOptions(command, "threads to use");
  addReadingOptions(command);
}
