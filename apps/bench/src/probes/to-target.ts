// A process of its own, so that the first solve is cold. Prints one result for each repeat.
import { type StopCriterion, targetCost } from "@bicluster/core";
import { type Method, methodNames, type SolveOptions, solve } from "@bicluster/solver";
import { loadBackend, loadPlugIn } from "../backends.js";
import { parseFlags } from "../flags.js";
import { readInstance } from "../reference.js";
import type { TargetTask, TimedResult } from "../to-target.js";

const { source, target, repeats, backend, ...task }: TargetTask = JSON.parse(process.argv[2]);
const { objective = "edits" } = task;
const instance = await readInstance(source, objective);
const { rules, resolution } = parseFlags(source.flags);
const options: SolveOptions = {
  ...task,
  method:
    methodNames.find((name) => name === task.method) ?? (await loadPlugIn<Method>(task.method)),
  rules,
  resolution,
  backend: () => loadBackend(backend),
};

/** A criterion sees only costs, so the other objectives are watched through their progress. */
function untilTarget(): SolveOptions {
  if (objective === "edits") return { stop: targetCost(target) };
  let isReached = false;
  const stop: StopCriterion = () => (isReached ? "target" : undefined);
  return {
    stop,
    onProgress(progress) {
      isReached ||= (progress[objective] ?? -Infinity) >= target;
    },
  };
}

const results: TimedResult[] = [];
while (results.length < repeats) {
  const began = performance.now();
  const result = await solve(instance, { ...options, ...untilTarget() });
  results.push({ ...result, callSeconds: (performance.now() - began) / 1000 });
}
console.log(JSON.stringify(results));
