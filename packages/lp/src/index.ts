export { branchAndBound, type Evaluate, type Evaluation, type Visit } from "./branch-and-bound.js";
export { checkBackend } from "./check-backend.js";
export { type DualBound, dualBound } from "./dual-bound.js";
export type {
  Backend,
  BoundChange,
  Column,
  Entries,
  LpResult,
  LpStatus,
  MipOptions,
  Model,
  Row,
} from "./model.js";
export { type PairObjective, pairObjective } from "./pair-objective.js";
export { bareResult, resultWithoutColumns } from "./results.js";
