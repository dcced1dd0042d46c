import { readFile } from "node:fs/promises";
import { InputError } from "@bicluster/core";

export function readBytes(path: string): Promise<Buffer> {
  return readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`Cannot read ${path} (${error.code}). Check the path.`);
  });
}

/** The lines of a tab-separated file, each with a cell for every name in the header. */
export async function readTsv(path: string): Promise<Record<string, string>[]> {
  const lines = (await readBytes(path)).toString().split(/\r?\n/).filter(Boolean);
  const [names = [], ...rows] = lines.map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at] ?? ""])));
}
