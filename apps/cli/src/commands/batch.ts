import type { Shard } from "@bicluster/batch";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { BatchFlags } from "../batch-files.js";
import { listOf, seed } from "../options/parsers.js";
import { addReadingOptions } from "../options/reading.js";
import { addSolvingOptions, parseMethod } from "../options/solving.js";

const MOST_SEEDS = 100_000;

const HELP = `
Examples:
  bicluster batch data/ --methods search,./mine.js --seeds 1-10 --time-limit 5 -o runs.jsonl
  bicluster batch data/ --shard 2/8 -o runs-2.jsonl

Run again, a batch skips what its output already holds. Shards' outputs merge with cat.`;

export function addBatch(program: Command): void {
  const command = program
    .command("batch")
    .description("solve many files × methods × seeds, as JSON Lines")
    .argument("[files...]", "files, or folders of files")
    .option("-o, --output <file>", "append here and resume from it (default: standard output)")
    .option("--files-from <list>", "more files, one a line; - reads standard input")
    .option("--shard <i/n>", "do only the i-th of n shares, counting from 1", parseShard)
    .option("--retry", "repeat the runs that were recorded as errors")
    .addHelpText("after", HELP)
    .action(async (files: string[], flags: BatchFlags) =>
      (await import("../batch-files.js")).batchFiles(files, flags),
    );
  command.optionsGroup("Solving:");
  // Each also answers to the singular that `solve` uses.
  command
    .addOption(
      new Option(
        "--method, --methods <names>",
        "names or modules, separated by commas (default: auto)",
      ).argParser(listOf(parseMethod)),
    )
    .addOption(
      new Option("--seed, --seeds <list>", "such as 1-10 or 1,5,9 (default: 1)").argParser(
        listOf(parseSeeds),
      ),
    );
  addSolvingOptions(command, "runs side by side, one thread each");
  addReadingOptions(command);
}

function parseSeeds(text: string): number[] {
  const range = /^(\d+)(?:-|\.\.)(\d+)$/.exec(text.trim());
  if (!range) return [seed(text)];
  const [first, last] = range.slice(1).map(seed);
  if (last < first || last - first >= MOST_SEEDS) {
    throw new InvalidArgumentError(`Give a rising range of at most ${MOST_SEEDS} seeds.`);
  }
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

function parseShard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Give I/N with I from 1 to N, such as 2/8.");
}
