import {
  type Dataset,
  InputError,
  type Instance,
  type Result,
  toBiclusters,
  toDataset,
} from "@bicluster/core";
import { callingThread } from "@bicluster/runner/platform";
import { bestBefore, bestSoFar } from "./best-so-far.js";
import { createRequest } from "./create-request.js";
import { keepThread, takeThread } from "./idle-threads.js";
import type { Request } from "./protocol.js";
import { checkRunnerOptions, type RunnerOptions, type RunResult } from "./run-options.js";
import { type Ending, type Standing, supervise } from "./supervise.js";

/** An idle thread collects no garbage, so one that worked on more listed pairs is not kept. */
const MOST_PAIRS_TO_KEEP = 1e6;
const LIMITS = ["timeLimit", "workLimit"] as const;

/**
 * `solve` off the calling thread. An abort, or a fault after a solution was found, resolves with
 * the best result so far. Runs may go side by side, and each reuses the threads of earlier ones.
 */
export async function run(
  input: Instance | Dataset,
  options: RunnerOptions = {},
): Promise<RunResult> {
  checkRunnerOptions(options);
  const dataset = asDataset(input);
  const request = createRequest(dataset, options);
  const thread = options.threads === 0 ? callingThread() : takeThread();
  const ending = await supervise(thread, request, options).catch((error) => {
    thread.end();
    throw error;
  });
  // After a fault, a back end's memory may be in any state.
  const isFit = ending.kind === "solved" && dataset.instance.neighbour.length <= MOST_PAIRS_TO_KEEP;
  if (isFit) keepThread(thread);
  else thread.end();

  const limits = LIMITS.filter((name) => Number.isFinite(options[name]));
  return {
    ...resultOf(ending, dataset, request),
    ...(ending.backend && { backend: ending.backend }),
    ...Object.fromEntries(limits.map((name) => [name, options[name]])),
  };
}

function resultOf(ending: Standing & Ending, dataset: Dataset, request: Request): Result {
  if (ending.kind === "failed") return bestBefore(ending.fault, dataset, request, ending);
  if (ending.kind === "overstayed") return bestSoFar(dataset, request, ending, ending.stoppedBy);
  const { instance, rowLabels, columnLabels } = dataset;
  const biclusters = toBiclusters(instance, ending.partition);
  return { ...ending.result, rowLabels, columnLabels, biclusters };
}

/** Looks at the form alone. `solve` checks every pair, which would block the calling thread. */
function asDataset(input: Instance | Dataset): Dataset {
  const given: Partial<Instance & Dataset> = input ?? {};
  if (ArrayBuffer.isView(given.neighbour)) return toDataset(input as Instance);
  const isLabelled = Array.isArray(given.rowLabels) && Array.isArray(given.columnLabels);
  if (isLabelled && ArrayBuffer.isView(given.instance?.neighbour)) return input as Dataset;
  throw new InputError(
    "The input is neither an instance nor a data set. Give what fromMatrix returns, or the `dataset` that readDataset resolves to.",
  );
}
