// An annealer is a C++ source whose program is run as `anneal MATRIX SWEEPS RUNS SEED`, and prints
// its best cost, its mean cost and the milliseconds of a run.
import { writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { Instance } from "@bicluster/core";
import { writeInstance } from "@bicluster/io";
import { ensure } from "../check.js";
import { run } from "../processes.js";

export interface RivalRun {
  readonly cost: number;
  readonly seconds: number;
}

export type Anneal = (seconds: number, seed: number) => RivalRun & { readonly sweeps: number };

/** It cycles through three starting temperatures, so fewer runs would hide its best one. */
const RUNS = 3;
const CALIBRATION_SECONDS = 0.2;

export function buildAnnealer(source: string, folder: string): string {
  const program = join(folder, "anneal");
  run("g++", ["-O3", "-march=native", "-o", program, resolve(source)]);
  return program;
}

/** Fits the sweeps to a time from the speed of the runs so far. Reading is not timed. */
export async function prepareAnnealer(program: string, instance: Instance): Promise<Anneal> {
  const matrix = `${program}.matrix`;
  await writeFile(matrix, writeInstance(instance, "matrix"));
  const attempt = (sweeps: number, seed: number): ReturnType<Anneal> => {
    const { output } = run(program, [matrix, `${sweeps}`, `${RUNS}`, `${seed}`]);
    const [cost, , milliseconds] = output.trim().split(/\s+/).map(Number);
    ensure(cost >= 0 && milliseconds >= 0, `the annealer printed "${output.trim()}"`);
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
