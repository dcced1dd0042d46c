import { resolve } from "node:path";
import { edgeCount, InputError } from "@bicluster/core";
import { plural } from "@bicluster/insight";
import { type GenerateOptions, generateDefaults, generateFile, writeJson } from "@bicluster/io";
import type { Command } from "commander";
import { command, group, option } from "../options/option.js";
import { seed, share, wholeNumber } from "../options/parsers.js";
import { formatParser } from "../options/reading.js";
import { checkWritable, writeTo } from "../output/files.js";
import { tell, warn } from "../output/terminal.js";

type Flags = GenerateOptions & { readonly output?: string; readonly planted?: string };

const HELP = `
Examples:
  bicluster generate --rows 24 --columns 40 --density 0.5 --exact -o random.txt
  bicluster generate --rows 300 --columns 60 --biclusters 5 --noise 0.1 | bicluster solve -
  bicluster generate --rows 100000 --columns 100000 --biclusters 10000 \\
    --noise 0.00001 --inside-noise 0.1 -o sparse.mtx`;

const { density, noise } = generateDefaults;
const probability = share("probability");

const plantedOptions = group("Planted biclusters, P(G,q):", [
  option("-k, --biclusters <k>", "how many to plant, of equal size", wholeNumber(1)),
  option(
    "-q, --noise <q>",
    `the probability that a pair is flipped (default: ${noise})`,
    probability,
  ),
  option("--inside-noise <q>", "another probability for the pairs inside biclusters", probability),
  option("--planted <file>", "write the planted solution as a JSON result"),
]);

export const generateCommand: Command = command(
  "generate",
  option("-n, --rows <n>", "the number of rows", wholeNumber(1)).makeOptionMandatory(),
  option("-m, --columns <m>", "the number of columns", wholeNumber(1)).makeOptionMandatory(),
  option("--seed <n>", "for the random choices", seed).default(1),
  option("-o, --output <file>", "write here instead of standard output; .gz compresses"),
  option(
    "--format <name>",
    "matrix, edge-list or matrix-market (default: a matrix, or by the ending .edges or .mtx)",
    formatParser(["matrix", "edge-list", "matrix-market"]),
  ),
  ...group("Random edges, G(n,m,p):", [
    option("-p, --density <p>", `the probability of an edge (default: ${density})`, probability),
    option("--exact", "exactly round(p·n·m) edges"),
  ]).map((each) => each.conflicts(plantedOptions.map((other) => other.attributeName()))),
  ...plantedOptions,
)
  .description("make a random instance, G(n,m,p) or P(G,q)")
  .addHelpText("after", HELP)
  .action(generate);

async function generate(flags: Flags): Promise<void> {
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
  warnings.forEach(warn);
  await writeTo(output, text);
}
