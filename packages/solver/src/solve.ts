import {
  anyOf,
  createRandom,
  type Dataset,
  type Instance,
  type Progress,
  type Result,
  singleThread,
  timeLimit,
  toDataset,
} from "@bicluster/core";
import { backendLoader } from "./backend.js";
import { checkedResult } from "./checked-result.js";
import { maximiseEfficacy } from "./efficacy.js";
import { methodNamed, warmUpFor } from "./methods.js";
import { checkOptions, type SolveOptions } from "./solve-options.js";

/** Finds biclusters, and checks the answer on the original instance. */
export async function solve(
  input: Instance | Dataset,
  options: SolveOptions = {},
): Promise<Result> {
  checkOptions(options);
  const { method: chosen = "auto", objective = "edits", seed = 1, maxLevel, families } = options;
  const dataset = "instance" in input ? input : toDataset(input);
  const { instance } = dataset;
  const run = typeof chosen === "function" ? chosen : methodNamed(chosen);
  const method = typeof chosen === "function" ? chosen.name || "custom" : chosen;
  const began = performance.now();
  const methodOptions = {
    random: createRandom(seed),
    stop: anyOf(options.stop, timeLimit(options.timeLimit ?? Infinity)),
    workers: options.workers ?? singleThread,
    backend: backendLoader(options.backend),
    maxLevel,
    families,
    onProgress:
      options.onProgress &&
      ((progress: Progress) => options.onProgress?.({ ...progress, method, seed })),
  };
  const solution =
    objective === "efficacy"
      ? await maximiseEfficacy(instance, run, { ...methodOptions, warmUp: warmUpFor(chosen) })
      : await run(instance, methodOptions);
  const seconds = (performance.now() - began) / 1000;
  return checkedResult(dataset, { ...solution, method, seed, seconds });
}
