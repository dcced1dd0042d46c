export {
  type LagrangianBoundOptions,
  lagrangianBound,
  lagrangianRounds,
} from "./lagrangian-bound.js";
export { anchorsTask } from "./sparse/raise-duals.js";
