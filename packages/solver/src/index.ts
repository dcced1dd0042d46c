export type { BackendSource } from "./backend.js";
export type { Method, MethodOptions } from "./method.js";
export { type MethodName, methodNames } from "./methods.js";
export { hasTask, runTask } from "./run-task.js";
export { solve } from "./solve.js";
export type { SolveOptions, SolveProgress } from "./solve-options.js";
