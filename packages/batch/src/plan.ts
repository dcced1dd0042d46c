import type { BatchOptions } from "./batch-options.js";
import { digestOfFile } from "./data-files.js";
import type { Run } from "./line.js";
import { settingsOf } from "./settings.js";

/** Deals the runs to the shards in turn, so each gets a like share of every file. */
export async function planRuns(files: readonly string[], options: BatchOptions): Promise<Run[]> {
  const { methods = ["auto"], seeds = [1], shard = { index: 1, count: 1 } } = options;
  const variants: Omit<Run, "file" | "sha256">[] = [];
  for (const method of [...new Set(methods.map(String))].sort()) {
    const settings = await settingsOf(method, options);
    for (const seed of [...new Set(seeds)].sort((a, b) => a - b))
      variants.push({ method, seed, settings });
  }
  const runs: Run[] = [];
  for (const [at, file] of files.entries()) {
    const mine = variants.filter(
      (_, k) => (at * variants.length + k) % shard.count === shard.index - 1,
    );
    const sha256 = mine.length > 0 ? await digestOfFile(file) : null;
    for (const variant of mine) runs.push({ file, sha256, ...variant });
  }
  return runs;
}
