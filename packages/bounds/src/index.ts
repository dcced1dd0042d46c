export type { GroupBoundOptions } from "./bound-options.js";
export { checkEnumerable, type EnumerateOptions, enumerate } from "./enumerate.js";
export { groupBound } from "./group-bound.js";
export { groupsTask } from "./group-task.js";
export { semidefiniteBound } from "./semidefinite/semidefinite-bound.js";
export { semidefiniteTask } from "./semidefinite/semidefinite-task.js";
