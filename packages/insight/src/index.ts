export type { Agreement } from "./compare/agreement.js";
export type { KnownClass } from "./compare/classes.js";
export { type Comparison, compare } from "./compare/compare.js";
export type * from "./findings/types.js";
export type { Grouping } from "./grouping.js";
