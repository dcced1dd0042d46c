import { groupsTask, semidefiniteTask } from "@bicluster/bounds";
import { anchorsTask, blocksTask, pricingTask } from "@bicluster/column-generation";
import type { RunOptions, Task } from "@bicluster/core";
import { searchTask } from "@bicluster/heuristics";
import { autoPlan } from "./auto-plan.js";
import { type BackendSource, backendLoader } from "./backend.js";
import { partTask } from "./by-parts.js";
import { searchPlan } from "./search-plan.js";

function taskNamed(name: string, source?: BackendSource): Task<unknown, unknown> | undefined {
  const backend = backendLoader(source);
  const tasks: Task<unknown, unknown>[] = [
    searchTask,
    groupsTask,
    semidefiniteTask,
    pricingTask,
    blocksTask,
    anchorsTask,
    partTask(searchPlan, backend),
    partTask(autoPlan, backend),
  ];
  return tasks.find((task) => task.name === name);
}

/** @internal Whether `runTask` knows a task. A plug-in's own tasks must stay on the calling thread. */
export function hasTask(name: string): boolean {
  return taskNamed(name) !== undefined;
}

/** Runs one job of `Workers.map`. A pool's worker calls this with the task's name. */
export async function runTask(
  name: string,
  input: unknown,
  options: Pick<RunOptions, "stop" | "onProgress"> & { readonly backend?: BackendSource },
): Promise<unknown> {
  const { stop, onProgress } = options;
  const task = taskNamed(name, options.backend);
  if (!task) throw new Error(`There is no task "${name}".`);
  return task.run(input, { stop, onProgress });
}
