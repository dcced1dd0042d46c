export { availableThreads, moveToSharedMemory } from "@bicluster/runner/platform";
export * from "./analyse/index.js";
export { run } from "./run.js";
export {
  isModulePath,
  type ModulePath,
  type RunnerOptions,
  type RunResult,
} from "./run-options.js";
export { withPreset } from "./with-preset.js";
