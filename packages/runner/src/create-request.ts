import { type Dataset, InputError } from "@bicluster/core";
import { availableThreads, locate } from "@bicluster/runner/platform";
import type { Request } from "./protocol.js";
import { type RunnerOptions, withoutUndefined } from "./run-options.js";

/** The options that can name rows and columns by their labels. */
const BY_LABEL = ["rules", "start"];

export function createRequest(dataset: Dataset, all: RunnerOptions): Request {
  const { method = "auto", backend = "highs", threads = Infinity, families, stop, ...rest } = all;
  const { workLimit = Infinity, signal: _, onProgress: __, ...passed } = rest;
  const options = withoutUndefined(passed);
  for (const [name, value] of Object.entries(options)) {
    if (!holdsCode(value)) continue;
    throw new InputError(
      `${name} holds a function, which cannot be sent to another thread. Use it in a method of your own, and give that module's URL as method.`,
    );
  }
  return {
    dataset: forSolving(
      dataset,
      BY_LABEL.some((name) => name in options) ? dataset : noLabels(dataset),
    ),
    method: locate(method),
    backend: locate(backend),
    families: families?.map((family) => (typeof family === "string" ? family : family?.name)),
    options,
    limits: {
      seconds: stop?.seconds ?? Infinity,
      work: Math.min(workLimit, stop?.work ?? Infinity),
    },
    // More threads than cores only take turns, and overrun a time limit while they do.
    threads: threads <= 1 ? 1 : Math.min(threads, availableThreads()),
  };
}

type Labels = Pick<Dataset, "rowLabels" | "columnLabels">;

/** Copying the table's values would cost more than many a run. */
function forSolving(dataset: Dataset, { rowLabels, columnLabels }: Labels): Dataset {
  return { ...dataset, rowLabels, columnLabels, table: undefined };
}

/** Lists of the right length that take no time to copy. */
function noLabels({ rowLabels, columnLabels }: Labels): Labels {
  return { rowLabels: new Array(rowLabels.length), columnLabels: new Array(columnLabels.length) };
}

function holdsCode(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return typeof value === "function";
  return !ArrayBuffer.isView(value) && Object.values(value).some(holdsCode);
}
