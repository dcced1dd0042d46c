import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { createRandom, type Instance, randomInstance } from "@bicluster/core";
import { writeInstance } from "@bicluster/io";
import { inApps } from "../processes.js";

/** G(n, m, p) with exactly round(p·n·m) edges. A shape and a density always give the same graph. */
export function seededInstance(rows: number, columns: number, density: number): Instance {
  const random = createRandom(1e6 * rows + 1e3 * columns + Math.round(100 * density));
  return randomInstance({ rows, columns, density, edges: "exact", random });
}

/** Writes the instance that a name such as `seeded/bc2-24x40-p50.txt` stands for, and gives its path. */
export async function seededFile(file: string): Promise<string | undefined> {
  const numbers = /^seeded\/(?:\w+-)?(\d+)x(\d+)-p(\d+)\.txt$/.exec(file)?.slice(1).map(Number);
  if (!numbers) return undefined;
  const [rows, columns, percentage] = numbers;
  const path = inApps(`bench/dist/${file}`);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, writeInstance(seededInstance(rows, columns, percentage / 100), "matrix"));
  return path;
}
