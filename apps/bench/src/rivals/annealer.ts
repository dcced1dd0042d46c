// The head of tools/annealer.cpp says how an annealer is run, and what it prints.
import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { type Instance, toBiclusters, vertexCount } from "@bicluster/core";
import { writeInstance } from "@bicluster/io";
import { ensure, recount } from "../check.js";
import { canRun, inApps, run } from "../processes.js";

export interface RivalRun {
  readonly cost: number;
  readonly seconds: number;
}

export interface AnnealerRun extends RivalRun {
  readonly sweeps: number;
}

export interface Annealer {
  readonly source: string;
  readonly compiler: string;
}

type Anneal = (seconds: number, seed: number) => AnnealerRun;

export const ownAnnealer: string = inApps("bench/tools/annealer.cpp");

/** It cycles through three starting temperatures, so fewer runs would hide its best one. */
const RUNS = 3;
const CALIBRATION_SECONDS = 0.2;

export function whyNotBuilt({ source, compiler }: Annealer): string | undefined {
  if (!existsSync(source)) return `there is no ${source}`;
  if (canRun(compiler, ["--version"])) return undefined;
  return `${compiler} does not run. Install a C++ compiler (Debian: g++), or name one with --compiler`;
}

export function buildAnnealer({ source, compiler }: Annealer, folder: string): string {
  const program = join(folder, "anneal");
  run(compiler, ["-std=gnu++17", "-O3", "-march=native", "-o", program, resolve(source)]);
  return program;
}

/** Fits the sweeps to a time from the speed of the runs so far. Reading is not timed. */
export async function prepareAnnealer(program: string, instance: Instance): Promise<Anneal> {
  const matrix = `${program}.matrix`;
  await writeFile(matrix, writeInstance(instance, "matrix"));
  const attempt = (sweeps: number, seed: number): AnnealerRun => {
    const { output } = run(program, [matrix, `${sweeps}`, `${RUNS}`, `${seed}`]);
    const [cost, , milliseconds, ...blocks] = output.trim().split(/\s+/).map(Number);
    ensure(cost >= 0 && milliseconds >= 0, `the annealer printed "${output.trim()}"`);
    if (blocks.length > 0) checkCost(instance, blocks, cost);
    return { cost, sweeps, seconds: (RUNS * milliseconds) / 1000 };
  };
  let last = attempt(1, 1);
  while (last.seconds < CALIBRATION_SECONDS) last = attempt(3 * last.sweeps, 1);
  return (seconds, seed) => {
    const next = attempt(Math.ceil((last.sweeps * seconds) / last.seconds), seed);
    if (next.seconds >= CALIBRATION_SECONDS) last = next;
    return next;
  };
}

function checkCost(instance: Instance, blocks: readonly number[], cost: number): void {
  ensure(blocks.length === vertexCount(instance), `the annealer printed ${blocks.length} blocks`);
  const counted = recount(instance, toBiclusters(instance, Int32Array.from(blocks))).cost;
  ensure(cost === counted, `the annealer states a cost of ${cost}, but its edits cost ${counted}`);
}
