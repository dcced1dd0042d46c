export { parseResult, type StoredResult, withReading } from "../stored-result.js";
export { csvLines } from "./csv.js";
export { toEditsCsv, writeEditsCsv } from "./edits-csv.js";
export { fileFault } from "./file-fault.js";
export {
  type GeneratedFile,
  type GenerateOptions,
  generateDefaults,
  generateFile,
} from "./generate-file.js";
export { type InstanceFormat, writeInstance } from "./instance-text.js";
export { toJson, writeJson } from "./json.js";
export { parseList } from "./list.js";
export { toMembershipCsv, writeMembershipCsv } from "./membership-csv.js";
