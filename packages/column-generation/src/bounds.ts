export {
  type LagrangianBoundOptions,
  lagrangianBound,
  lagrangianRounds,
  lagrangianTrial,
} from "./lagrangian-bound.js";
export { anchorsTask } from "./sparse/raise-duals.js";
