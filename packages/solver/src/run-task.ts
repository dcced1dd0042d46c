import { groupsTask, semidefiniteTask } from "@bicluster/bounds";
import { pricingTask } from "@bicluster/column-generation";
import type { RunOptions, Task } from "@bicluster/core";
import { searchTask } from "@bicluster/heuristics";
import { autoPlan } from "./auto-plan.js";
import { type BackendSource, backendLoader } from "./backend.js";
import { partTask } from "./by-parts.js";
import { searchPlan } from "./search-plan.js";

/** Runs one job of `Workers.map`. A pool's worker calls this with the task's name. */
export async function runTask(
  name: string,
  input: unknown,
  options: Pick<RunOptions, "stop" | "onProgress"> & { readonly backend?: BackendSource },
): Promise<unknown> {
  const { stop, onProgress } = options;
  const backend = backendLoader(options.backend);
  const tasks: Task<unknown, unknown>[] = [
    searchTask,
    groupsTask,
    semidefiniteTask,
    pricingTask,
    partTask(searchPlan, backend),
    partTask(autoPlan, backend),
  ];
  const task = tasks.find((candidate) => candidate.name === name);
  if (!task) throw new Error(`There is no task "${name}".`);
  return task.run(input, { stop, onProgress });
}
