import type { Dataset } from "@bicluster/core";
import { type ReadOptions, readDataset } from "@bicluster/io";
import { moveToSharedMemory, run as solve } from "@bicluster/runner";
import { exitStatus, isInputError } from "../faults.js";
import { readBytes } from "../input.js";
import { withReading } from "../options/reading.js";
import { tell } from "../output/terminal.js";
import type { Line } from "./line.js";
import type { PlannedRun } from "./plan.js";

export interface Execution {
  /** How many runs go side by side, each on one thread. */
  readonly threads: number;
  readonly reading: ReadOptions;
  readonly signal: AbortSignal;
  /** Resolves to whether to go on. */
  record(line: Line): Promise<boolean>;
}

/** Carries out the runs. One that is interrupted is not recorded, so it is repeated on resuming. */
export async function execute(runs: readonly PlannedRun[], execution: Execution): Promise<void> {
  const { threads, reading, record } = execution;
  const ending = new AbortController();
  const signal = AbortSignal.any([execution.signal, ending.signal]);
  // The runs of a file follow each other, so one data set is kept at a time.
  let current: { file: string; dataset: Promise<Dataset> } | undefined;

  async function carryOut(run: PlannedRun): Promise<Line> {
    const { file, method, seed } = run;
    if (current?.file !== file) current = { file, dataset: load(file, reading) };
    try {
      const settings = { ...run.settings, method, seed, threads: 1 };
      const result = await solve(await current.dataset, { ...settings, signal });
      return { ...run, ...withReading(result, reading) };
    } catch (error) {
      if (isInputError(error)) return { ...run, status: "error", error: error.message };
      process.exitCode ??= exitStatus.failed;
      return { ...run, status: "error", error: `internal error: ${error}` };
    }
  }

  const queue = runs.values();
  async function lane(): Promise<void> {
    try {
      for (const run of queue) {
        const line = signal.aborted ? undefined : await carryOut(run);
        if (!line || signal.aborted) return;
        if (!(await record(line))) ending.abort();
      }
    } catch (error) {
      ending.abort();
      throw error;
    }
  }
  await Promise.all(Array.from({ length: Math.min(threads, runs.length) }, lane));
}

async function load(file: string, reading: ReadOptions): Promise<Dataset> {
  const { dataset, warnings } = await readDataset(await readBytes(file), {
    ...reading,
    name: file,
  });
  for (const warning of warnings) tell(`warning: ${file}: ${warning}`);
  return { ...dataset, instance: moveToSharedMemory(dataset.instance) };
}
