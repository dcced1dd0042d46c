export type { BackendSource } from "./backend.js";
export { onParts } from "./exact-method.js";
export type { Method, MethodOptions, StartedMethod } from "./method.js";
export {
  type MethodParameters,
  type ParameterInfo,
  type ParameterName,
  parameterTable,
} from "./methods/parameters.js";
export { type MethodInfo, type MethodName, methodNames, methodTable } from "./methods/table.js";
export { hasTask, runTask } from "./run-task.js";
export { solve } from "./solve.js";
export type { SolveOptions, SolveProgress } from "./solve-options.js";
export type { Start } from "./start.js";
