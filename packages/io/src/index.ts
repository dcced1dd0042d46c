export type { Threshold } from "@bicluster/core";
export { fileFault } from "./file-fault.js";
export { findAllLabelFiles, findMatrixFile } from "./formats/ten-x.js";
export { limits } from "./limits.js";
export { parseList } from "./parse-list.js";
export { type ClassesOptions, readClasses } from "./read-classes.js";
export { type Reading, readDataset } from "./read-dataset.js";
export { type Format, formatNames, type ReadOptions } from "./read-options.js";
export { readResult, readResultOrClasses, recordedReading } from "./read-result.js";
export { readTable, type TableReading } from "./read-table.js";
export type { Choices } from "./remarks.js";
export { parseResult, type StoredResult, withReading } from "./stored-result.js";
export type { Folder, ReadProgress, Surroundings } from "./surroundings.js";
export { csvLines } from "./write/csv.js";
export { toEditsCsv, writeEditsCsv } from "./write/edits-csv.js";
export {
  type GeneratedFile,
  type GenerateOptions,
  generateDefaults,
  generateFile,
} from "./write/generate-file.js";
export { type InstanceFormat, writeInstance } from "./write/instance-text.js";
export { toJson, writeJson } from "./write/json.js";
export { toMembershipCsv, writeMembershipCsv } from "./write/membership-csv.js";
