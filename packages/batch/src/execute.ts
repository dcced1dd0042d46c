import { InputError, type Table } from "@bicluster/core";
import { readTable, withReading } from "@bicluster/io";
import { type AnalyseOptions, analyse, availableThreads } from "@bicluster/runner";
import { weighingOf } from "@bicluster/weights";
import type { BatchOptions } from "./batch-options.js";
import { digestOf, folderOf, readFile } from "./data-files.js";
import type { Line, Run } from "./line.js";
import { parametersFor } from "./settings.js";

/** A file as it was read, once for all its runs. */
interface Loaded {
  readonly file: string;
  readonly sha256: Promise<string | null>;
  readonly table: Promise<Table>;
}

/** Carries out the runs side by side. Resolves to the number of faults that are not the input's. */
export async function execute(
  runs: readonly Run[],
  options: BatchOptions,
  record: (run: Run, line: Line) => Promise<void>,
): Promise<number> {
  const { threads = Infinity, reading = {}, solving, onWarning } = options;
  const ending = new AbortController();
  const signal = AbortSignal.any([options.signal ?? ending.signal, ending.signal]);
  // The runs of a file follow each other, so one table is kept at a time.
  let current: Loaded | undefined;
  let faults = 0;

  async function carryOut(planned: Run): Promise<Line> {
    const { file, seed } = planned;
    if (current?.file !== file) current = load(file, options);
    const { sha256, table } = current;
    const method = planned.method as AnalyseOptions["method"];
    const warn = (warning: string): void => onWarning?.(`${file}: ${warning}`);
    try {
      const { result } = await analyse(await table, {
        ...solving,
        ...weighingOf(reading),
        parameters: parametersFor(planned.method, solving?.parameters),
        ...{ method, seed, signal, threads: 1 },
        onWeighed: ({ warnings }) => warnings.forEach(warn),
      });
      if (!signal.aborted) result.warnings?.forEach(warn);
      return { ...planned, sha256: await sha256, ...withReading(result, reading) };
    } catch (error) {
      if (!(error instanceof InputError)) faults++;
      const message = error instanceof InputError ? error.message : `internal error: ${error}`;
      return { ...planned, sha256: await sha256, status: "error", error: message };
    }
  }

  const queue = runs.values();
  async function lane(): Promise<void> {
    for (const planned of queue) {
      const line = signal.aborted ? undefined : await carryOut(planned);
      if (!line || signal.aborted) return;
      await record(planned, line);
    }
  }
  const lanes = Math.min(threads, availableThreads(), runs.length);
  await Promise.all(Array.from({ length: lanes }, lane)).finally(() => ending.abort());
  return faults;
}

/** The file may have changed since the plan was made, so the digest is of the bytes read here. */
function load(file: string, { reading, onWarning }: BatchOptions): Loaded {
  const bytes = readFile(file);
  const table = bytes.then(async (content) => {
    const { table, warnings } = await readTable(
      content,
      { ...reading, name: file },
      { folder: folderOf(file) },
    );
    for (const warning of warnings) onWarning?.(`${file}: ${warning}`);
    return table;
  });
  return { file, table, sha256: bytes.then(digestOf, () => null) };
}
