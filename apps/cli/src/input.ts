import { createReadStream, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@bicluster/core";
import { printable } from "@bicluster/insight";
import type { Folder, ReadOptions, ReadProgress, StoredResult, Surroundings } from "@bicluster/io";
import { fileFault, findMatrixFile, limits, readResult } from "@bicluster/io";
import { showStatus, tell } from "./output/terminal.js";

export const STANDARD_INPUT = "-";

const MILLISECONDS_BEFORE_PROGRESS = 300;
const MILLISECONDS_BETWEEN_PROGRESS = 100;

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

export async function loadResult(path: string): Promise<StoredResult> {
  return readResult(await readBytes(path), { name: nameOf(path) });
}

/** Reads a file, or the matrix of a 10x folder. A terminal shows how a long read is getting on. */
export async function load<Reading>(
  read: (bytes: Uint8Array, options: ReadOptions, surroundings: Surroundings) => Promise<Reading>,
  path: string,
  { quiet, ...options }: ReadOptions & { readonly quiet?: boolean },
): Promise<Reading> {
  const file = matrixIn(path) ?? path;
  const name = nameOf(file);
  const bytes = await readBytes(file);
  const folder: Folder = {
    list: () => namesIn(dirname(file)),
    read: (sibling) => readBytes(join(dirname(file), sibling)),
  };
  let nextShown = performance.now() + MILLISECONDS_BEFORE_PROGRESS;
  const onProgress = ({ stage, share }: ReadProgress): void => {
    if (quiet || performance.now() < nextShown) return;
    nextShown = performance.now() + MILLISECONDS_BETWEEN_PROGRESS;
    showStatus(`${Math.floor(100 * share)}%   ${stage} ${printable(name)}`);
  };
  return read(bytes, { ...options, name }, { folder, onProgress });
}

function matrixIn(path: string): string | undefined {
  const matrix = path === STANDARD_INPUT ? undefined : findMatrixFile(namesIn(path));
  return matrix && join(path, matrix);
}

/** None for a file, or for a folder that may not be listed. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
