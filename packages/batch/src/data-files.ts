import { createHash } from "node:crypto";
import fs from "node:fs";
import { basename, dirname, join, normalize, resolve } from "node:path";
import { InputError } from "@bicluster/core";
import { type Folder, fileFault, findAllLabelFiles, limits } from "@bicluster/io";

const SLURM_LOG = /^slurm-.*\.(out|err)$/;

/**
 * The named files and those directly inside the named folders, sorted and each once. Results and
 * logs are left out: shards must agree on the list while those appear beside the data.
 */
export function listFiles(paths: readonly string[], output: string | undefined): string[] {
  if (paths.includes("-"))
    throw new InputError("A batch cannot read data from standard input. Name files.");
  const isData = (path: string): boolean =>
    !/\.jsonl$/i.test(path) && resolve(path) !== resolve(output ?? "");
  const files = paths
    .flatMap((path) => {
      if (!statOf(path)?.isDirectory()) return [normalize(path)];
      const names = fs.readdirSync(path);
      const labelFiles = findAllLabelFiles(names);
      const inside = names
        .filter((name) => !name.startsWith(".") && !labelFiles.includes(name))
        .map((name) => join(path, name));
      return inside.filter((file) => isData(file) && !statOf(file)?.isDirectory());
    })
    .filter((file) => !SLURM_LOG.test(basename(file)));
  if (files.length === 0)
    throw new InputError("There is no file to solve. Name files, or folders that hold some.");
  const journal = output === undefined ? undefined : statOf(output);
  const isJournal = (stats?: fs.Stats): boolean =>
    stats?.dev === journal?.dev && stats?.ino === journal?.ino;
  if (journal?.isFile() && files.map(statOf).some(isJournal))
    throw new InputError(`Cannot write ${output}: it is the input. Give another name.`);
  return [...new Set(files)].sort();
}

export function digestOf(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Null for what cannot be read, or only once, as a pipe. */
export async function digestOfFile(file: string): Promise<string | null> {
  if (!statOf(file)?.isFile()) return null;
  const hash = createHash("sha256");
  try {
    for await (const chunk of chunksOf(file)) hash.update(chunk);
  } catch {
    return null;
  }
  return hash.digest("hex");
}

export async function readFile(file: string): Promise<Uint8Array> {
  try {
    return Buffer.concat(await chunksOf(file).toArray());
  } catch (error) {
    throw fileFault("read", file, error);
  }
}

/** Where a 10x matrix finds its features and barcodes. */
export function folderOf(file: string): Folder {
  return {
    list: () => fs.readdirSync(dirname(file)).sort(),
    read: (name) => readFile(join(dirname(file), name)),
  };
}

/** Stops one byte past the limit, which is enough for the reader to refuse the file. */
function chunksOf(file: string): fs.ReadStream {
  return fs.createReadStream(file, { end: limits.bytes, highWaterMark: 2 ** 20 });
}

function statOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path);
  } catch {
    // The run itself records why the file cannot be read.
    return undefined;
  }
}
