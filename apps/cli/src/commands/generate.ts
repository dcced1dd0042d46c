import { resolve } from "node:path";
import { edgeCount, InputError } from "@bicluster/core";
import { plural } from "@bicluster/insight";
import { type GenerateOptions, generateDefaults, generateFile, writeJson } from "@bicluster/io";
import { type Command, Option } from "commander";
import { probability, seed, wholeNumber } from "../options/parsers.js";
import { formatParser } from "../options/reading.js";
import { checkWritable, writeTo } from "../output/files.js";
import { tell } from "../output/terminal.js";

const HELP = `
Examples:
  bicluster generate --rows 24 --columns 40 --density 0.5 --exact -o random.txt
  bicluster generate --rows 300 --columns 60 --biclusters 5 --noise 0.1 | bicluster solve -
  bicluster generate --rows 100000 --columns 100000 --biclusters 10000 \\
    --noise 0.00001 --inside-noise 0.1 -o sparse.mtx`;

export function addGenerate(program: Command): void {
  const plantedOnly = ["biclusters", "noise", "insideNoise", "planted"];
  program
    .command("generate")
    .description("make a random instance, G(n,m,p) or P(G,q)")
    .requiredOption("-n, --rows <n>", "the number of rows", wholeNumber(1))
    .requiredOption("-m, --columns <m>", "the number of columns", wholeNumber(1))
    .option("--seed <n>", "for the random choices", seed, 1)
    .option("-o, --output <file>", "write here instead of standard output; .gz compresses")
    .option(
      "--format <name>",
      "matrix, edge-list or matrix-market (default: a matrix, or by the ending .edges or .mtx)",
      formatParser(["matrix", "edge-list", "matrix-market"]),
    )
    .optionsGroup("Random edges, G(n,m,p):")
    .addOption(
      new Option(
        "-p, --density <p>",
        `the probability of an edge (default: ${generateDefaults.density})`,
      )
        .argParser(probability)
        .conflicts(plantedOnly),
    )
    .addOption(new Option("--exact", "exactly round(p·n·m) edges").conflicts(plantedOnly))
    .optionsGroup("Planted biclusters, P(G,q):")
    .option("-k, --biclusters <k>", "how many to plant, of equal size", wholeNumber(1))
    .option(
      "-q, --noise <q>",
      `the probability that a pair is flipped (default: ${generateDefaults.noise})`,
      probability,
    )
    .option(
      "--inside-noise <q>",
      "another probability for the pairs inside biclusters",
      probability,
    )
    .option("--planted <file>", "write the planted solution as a JSON result")
    .addHelpText("after", HELP)
    .action(run);
}

async function run(flags: GenerateOptions & { output?: string; planted?: string }): Promise<void> {
  const { rows, columns, output, planted: solutionFile } = flags;
  for (const path of [output, solutionFile]) if (path !== undefined) checkWritable(path, []);
  const { instance, format, text, planted, warnings } = generateFile({ ...flags, name: output });
  if (solutionFile !== undefined) {
    if (!planted) throw new InputError("--planted needs planted biclusters. Add --biclusters K.");
    if (format === "edge-list" || (output && resolve(output) === resolve(solutionFile))) {
      throw new InputError(
        "--planted needs a file of its own, and a format that keeps the order: matrix or matrix-market.",
      );
    }
    await writeTo(solutionFile, writeJson(planted));
  }
  const cost = planted ? `; the planted solution costs ${planted.cost}` : "";
  tell(`Generated ${rows} × ${columns} with ${plural(edgeCount(instance), "edge")}${cost}.`);
  for (const warning of warnings) tell(`warning: ${warning}`);
  await writeTo(output, text);
}
