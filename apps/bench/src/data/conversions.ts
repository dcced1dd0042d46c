// How the downloads of a line of the manifest become its file.
import { writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { unzipSync } from "fflate";
import { canRun, inTemporaryFolder, run } from "../processes.js";

type Conversion = (downloads: readonly Buffer[], file: string) => Buffer | Promise<Buffer>;

export const conversions: Readonly<Record<string, Conversion>> = {
  "": ([bytes]) => bytes,
  "clique-weights": fromCliqueWeights,
  "konect-pairs": fromKonectPairs,
  "r-data": fromRData,
  "term-counts": fromTermCounts,
  zip: fromZip,
};

/**
 * A 0/1 matrix from CP-Lib's form: a number of vertices, then the upper triangle of their weights.
 * The rows come first, and two vertices of one side weigh 0.
 */
function fromCliqueWeights([bytes]: readonly Buffer[]): Buffer {
  const [vertices, ...weights] = bytes.toString().trim().split(/\s+/).map(Number);
  const rows = 1 + weights.findIndex((weight) => weight !== 0);
  const lines: string[] = [];
  for (let row = 0, end = 0; row < rows; row++) {
    end += vertices - 1 - row;
    const toColumns = weights.slice(end - (vertices - rows), end);
    lines.push(toColumns.map((weight) => Number(weight > 0)).join(" "));
  }
  return toText(lines);
}

/** Puts KONECT's header back on a copy that has only the pairs. */
function fromKonectPairs([bytes]: readonly Buffer[]): Buffer {
  const pairs = linesOf(bytes).map((line) => line.split(" ").map(Number));
  const sizes = [0, 1].map((side) => pairs.reduce((most, pair) => Math.max(most, pair[side]), 0));
  const header = toText(["% bip unweighted", `% ${pairs.length} ${sizes.join(" ")}`]);
  return Buffer.concat([header, bytes]);
}

/** The matrix in a file of R data, as R writes it in CSV. */
function fromRData([bytes]: readonly Buffer[]): Promise<Buffer> {
  if (!canRun("Rscript", ["--version"])) {
    throw new Error("it is R data, which needs Rscript; Debian has it in r-base-core");
  }
  return inTemporaryFolder(async (folder) => {
    const path = join(folder, "matrix.rda");
    await writeFile(path, bytes);
    const script = "write.csv(get(load(commandArgs(TRUE))))";
    return Buffer.from(run("Rscript", ["--vanilla", "-e", script, path]).output);
  });
}

/** From a line of sizes and then `document,term,count` with indices from 0, and a list of terms. */
function fromTermCounts([counts, terms]: readonly Buffer[]): Buffer {
  const names = linesOf(terms);
  const lines = linesOf(counts)
    .slice(1)
    .map((line) => {
      const [document, term, count] = line.split(",").map(Number);
      return `d${document + 1},${names[term]},${count}`;
    });
  return toText(["document,term,count", ...lines]);
}

function fromZip([bytes]: readonly Buffer[], file: string): Buffer {
  const wanted = basename(file).toLowerCase();
  const filter = ({ name }: { name: string }): boolean => basename(name).toLowerCase() === wanted;
  const [member] = Object.values(unzipSync(bytes, { filter }));
  if (!member) throw new Error(`it holds no ${basename(file)}`);
  return Buffer.from(member);
}

function linesOf(bytes: Buffer): string[] {
  return bytes.toString().split(/\r?\n/).filter(Boolean);
}

function toText(lines: readonly string[]): Buffer {
  return Buffer.from(`${lines.join("\n")}\n`);
}
