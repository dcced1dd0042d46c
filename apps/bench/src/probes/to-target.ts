// A process of its own, so that the first solve is cold. Prints one result for each repeat.
import { targetCost } from "@bicluster/core";
import { solve } from "@bicluster/solver";
import { loadBackend } from "../backends.js";
import { readInstance } from "../reference.js";
import type { TargetTask, TimedResult } from "../to-target.js";

const { source, target, repeats, backend, ...options }: TargetTask = JSON.parse(process.argv[2]);
const instance = await readInstance(source);
const results: TimedResult[] = [];
while (results.length < repeats) {
  const stop = targetCost(target);
  const began = performance.now();
  const result = await solve(instance, { ...options, stop, backend: () => loadBackend(backend) });
  const callSeconds = (performance.now() - began) / 1000;
  results.push({ ...result, callSeconds });
}
console.log(JSON.stringify(results));
