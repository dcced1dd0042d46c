export type { GroupBoundOptions, RoundOptions, Rounds } from "./bound-options.js";
export { checkEnumerable, type EnumerateOptions, enumerate } from "./enumerate.js";
export { flowBound, flowRounds } from "./flow/flow-bound.js";
export { groupBound, groupRounds } from "./group-bound.js";
export { groupsTask } from "./group-task.js";
export {
  semidefiniteBound,
  semidefiniteRounds,
  semidefiniteTrial,
  semidefiniteWarmUp,
} from "./semidefinite/semidefinite-bound.js";
export { semidefiniteTask } from "./semidefinite/semidefinite-task.js";
