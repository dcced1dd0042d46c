export { type DatasetModelOptions, datasetToLpText } from "./dataset-lp-text.js";
export type {
  Formulation,
  ModelOptions,
  ModelSize,
  Program,
  Symmetry,
  Variable,
} from "./formulation.js";
export { k1 } from "./k1.js";
export { k2 } from "./k2.js";
export { toLpText } from "./lp-text.js";
export { checkModelSize } from "./model-size.js";
export { p4 } from "./p4.js";
export { type SolveModelOptions, solveModel } from "./solve-model.js";
