import type { Objective } from "@bicluster/core";
import type { StoredResult } from "@bicluster/io";

/** The reading and solving options, as plain data. */
export type Settings = Readonly<Record<string, unknown>>;

/** What identifies a run. A change to any of it makes another run. */
export interface Run {
  readonly file: string;
  /** Of the bytes that were solved; null where the file could not be read. */
  readonly sha256: string | null;
  readonly method: string;
  readonly seed: number;
  readonly settings: Settings;
}

export type Failure = { readonly status: "error"; readonly error: string };

/** A finished run is its result with these fields added, so `verify` takes it as it is. */
export type Line = Run & (StoredResult | Failure);

/** What the summary needs of a line. */
export interface Entry extends Pick<Run, "file" | "method"> {
  readonly status: Line["status"];
  readonly objective?: Objective;
  /** The cost, the efficacy or the modularity, whichever is the objective. */
  readonly value?: number;
  readonly seconds?: number;
}

export const BATCH_VERSION = 1;
export const LINE_START = '{"batchVersion":';

export function toText(line: Line): string {
  return `${JSON.stringify({ batchVersion: BATCH_VERSION, ...line })}\n`;
}

export function keyOf({ file, sha256, method, seed, settings }: Run): string {
  // Sorted names keep the key when a later version lists its options in another order.
  return JSON.stringify([file, sha256, method, seed, settings], (_, value) =>
    typeof value !== "object" || value === null || Array.isArray(value)
      ? value
      : Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1))),
  );
}

export function toEntry(line: Line): Entry {
  const { file, method, status } = line;
  if (line.status === "error") return { file, method, status };
  const { objective, seconds } = line;
  const value = line[objective === "edits" ? "cost" : objective];
  return { file, method, status, objective, value, seconds };
}
