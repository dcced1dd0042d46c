export { Blocks } from "./blocks.js";
export { type AddPair, buildInstance, type InstanceShape } from "./build-instance.js";
export { costOf, countEdits, type Edits } from "./cost.js";
export { fromEdges, fromMatrix, fromWeights } from "./create-instance.js";
export { type Dataset, toDataset } from "./dataset.js";
export { EditMatrix } from "./edit-matrix.js";
export {
  type PlantedOptions,
  plantedInstance,
  type RandomGraphOptions,
  randomInstance,
} from "./generators.js";
export { InputError } from "./input-error.js";
export {
  denseWeights,
  type Instance,
  narrowAndWide,
  pairWeight,
  type Side,
  sides,
  vertexCount,
  weightsOf,
} from "./instance.js";
export { Meter } from "./meter.js";
export { atResolution, modularityOf } from "./modularity.js";
export { modularityInstance } from "./modularity-instance.js";
export { Monitor } from "./monitor.js";
export type { MoveEvaluator } from "./move-evaluator.js";
export {
  ALONE,
  allAlone,
  type Bicluster,
  normalise,
  type Partition,
  toBiclusters,
  toPartition,
} from "./partition.js";
export { type Precision, precisionOf } from "./precision.js";
export { createRandom, type Random, shuffle } from "./random.js";
export {
  createResult,
  type Objective,
  type Outcome,
  type Result,
  type Significance,
} from "./result.js";
export { brokenRule } from "./rules/broken-rule.js";
export { describeRules, rulePhrases } from "./rules/describe-rules.js";
export { byLabel, resolveRules } from "./rules/resolve-rules.js";
export type { Rules } from "./rules/rules.js";
export type { Progress, RunOptions, Solution } from "./run.js";
export {
  anyOf,
  cancellation,
  isLimited,
  type RunState,
  type StopCriterion,
  type StopReason,
  targetCost,
  timeLimit,
  workLimit,
} from "./stop.js";
export { subinstances } from "./subinstance.js";
export * from "./table/index.js";
export { edgeCount, positiveWeight } from "./totals.js";
export { type Job, singleThread, type Task, type Workers } from "./workers.js";
