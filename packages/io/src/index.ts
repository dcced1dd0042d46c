export type { Threshold } from "@bicluster/core";
export { limits } from "./limits.js";
export { type ClassesOptions, readClasses } from "./read-classes.js";
export { type Reading, readDataset } from "./read-dataset.js";
export { type Format, formatNames, type ReadOptions } from "./read-options.js";
export { readTable, type TableReading } from "./read-table.js";
export * from "./write/index.js";
