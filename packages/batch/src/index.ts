export type { BatchOptions, Shard } from "./batch-options.js";
export type { Line } from "./line.js";
export { type BatchReport, runBatch } from "./run-batch.js";
export type { MethodSummary } from "./summary.js";
export { summaryTable } from "./summary-table.js";
