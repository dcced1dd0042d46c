export { availableThreads, moveToSharedMemory } from "@bicluster/runner/platform";
export * from "./analyse/index.js";
export { run } from "./run.js";
export {
  backendNames,
  isModulePath,
  type ModulePath,
  type RunnerOptions,
  type RunResult,
} from "./run-options.js";
