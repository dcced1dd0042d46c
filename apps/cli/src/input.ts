import { createReadStream, readFileSync, statSync } from "node:fs";
import { type Dataset, InputError } from "@bicluster/core";
import { fileFault, limits, type ReadOptions, readDataset } from "@bicluster/io";
import { tell } from "./output/terminal.js";

export const STANDARD_INPUT = "-";

export function nameOf(path: string): string {
  return path === STANDARD_INPUT ? "standard input" : path;
}

/** A file, a pipe or standard input, never past the limit on bytes. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const checkSize = (size: number): void => {
    if (size <= limits.bytes) return;
    throw new InputError(
      `${nameOf(path)} is over the limit of ${limits.bytes / 1e6} MB. Keep only the rows or columns of interest.`,
    );
  };
  try {
    const stats = path === STANDARD_INPUT ? undefined : statSync(path);
    checkSize(stats?.isFile() ? stats.size : 0);
    if (stats?.isFile()) return readFileSync(path);
    if (!stats && process.stdin.isTTY) tell("Reading standard input; end it with Ctrl-D.");
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of stats ? createReadStream(path) : process.stdin) {
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileFault("read", nameOf(path), error);
  }
}

/** Reads a data set, and says on standard error how. */
export async function loadDataset(
  path: string,
  options: ReadOptions,
  { quiet }: { readonly quiet?: boolean } = {},
): Promise<Dataset> {
  const bytes = await readBytes(path);
  const { dataset, summary, warnings } = await readDataset(bytes, {
    ...options,
    name: nameOf(path),
  });
  if (!quiet) tell(summary);
  for (const warning of warnings) tell(`warning: ${warning}`);
  return dataset;
}
