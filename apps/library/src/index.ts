// The entry point `bicluster`: from a file or a table to an answer, and from there to files.
export {
  type Bicluster,
  createTable,
  type Dataset,
  fromEdges,
  fromMatrix,
  fromWeights,
  InputError,
  type Instance,
  type Objective,
  type Result,
  type Rules,
  type Table,
} from "@bicluster/core";
export { type Comparison, compare, type Findings, findings, summarise } from "@bicluster/insight";
export {
  parseResult,
  type ReadOptions,
  readClasses,
  readDataset,
  readTable,
  toEditsCsv,
  toJson,
  toMembershipCsv,
} from "@bicluster/io";
export { loadHighs } from "@bicluster/lp-highs";
export { toHtml, toSvg } from "@bicluster/plot";
export {
  type AnalyseOptions,
  type Analysis,
  analyse,
  type RunnerOptions,
  run,
} from "@bicluster/runner";
export {
  type Method,
  type MethodName,
  type MethodOptions,
  onParts,
  type SolveOptions,
  type SolveProgress,
  solve,
} from "@bicluster/solver";
export { weigh } from "@bicluster/weights";
