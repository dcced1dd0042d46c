// Shared by this project's own packages, which are released together. Not for other use.
export { gainLimitsOf } from "./gain-limits.js";
export { type KernelPool, kernelPool } from "./kernels/kernel-pool.js";
export { RefitTable } from "./kernels/refit-table.js";
export { type Allocate, roundUp, workspaces } from "./kernels/workspace.js";
export { refit } from "./refit.js";
export { isPlain, totalsOf } from "./totals.js";
