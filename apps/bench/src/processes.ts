import { spawnSync } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError, type Result } from "@bicluster/core";

/** A path in the repository, from the folder `apps`. */
export function inApps(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export const cli: string = inApps("cli/bin/bicluster.js");

interface Finished {
  readonly output: string;
  /** What the program wrote to file descriptor 3. */
  readonly aside: string;
  readonly wallSeconds: number;
}

/** Runs a program to its end, and throws if it fails. */
export function run(program: string, args: readonly string[], input: string = ""): Finished {
  const began = performance.now();
  const { error, status, signal, stderr, output } = spawnSync(program, args, {
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["pipe", "pipe", "pipe", "pipe"],
  });
  const wallSeconds = (performance.now() - began) / 1000;
  if (status === null && !signal) throw new InputError(`Cannot run ${program}: ${error?.message}.`);
  if (status === 2) throw new InputError(stderr.trim());
  if (status !== 0) throw new Error(`${program} ended with ${status ?? signal}:\n${stderr}`);
  return { output: output[1] ?? "", aside: output[3] ?? "", wallSeconds };
}

export function canRun(program: string, args: readonly string[]): boolean {
  return spawnSync(program, args).status === 0;
}

export function canImport(python: string, module: string): boolean {
  return canRun(python, ["-c", `import ${module}`]);
}

export interface Measured<Output> {
  readonly result: Output;
  /** The whole process, start-up and reading included. */
  readonly wallSeconds: number;
  readonly peakMegabytes: number;
}

/** Runs a script that prints JSON in a fresh Node process. */
export function measure<Output>(script: string, args: readonly string[]): Measured<Output> {
  const flags = ["--require", inApps("bench/tools/peak-memory.cjs")];
  const { output, aside, wallSeconds } = run(process.execPath, [...flags, script, ...args]);
  return { result: JSON.parse(output), wallSeconds, peakMegabytes: Number(aside) / 1e6 };
}

/** Options by the names of their flags, without those that are undefined. */
export function solveWithCli(
  { path, flags }: { readonly path: string; readonly flags: readonly string[] },
  options: Readonly<Record<string, string | number | undefined>>,
): Measured<Result> {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const more = given.flatMap(([name, value]) => [`--${name}`, `${value}`]);
  return measure(cli, ["solve", path, "--json", ...flags, ...more]);
}

export async function inTemporaryFolder<Output>(
  work: (folder: string) => Output | Promise<Output>,
): Promise<Output> {
  const folder = await mkdtemp(join(tmpdir(), "bicluster-bench-"));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}
