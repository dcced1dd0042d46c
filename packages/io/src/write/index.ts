export { parseResult, type StoredResult, toJson } from "../stored-result.js";
export { toEditsCsv, toMembershipCsv } from "./csv.js";
export { type InstanceFormat, writeInstance } from "./instance-text.js";
