export { checkTable, createTable, numberedLabels } from "./create-table.js";
export { DenseBuilder } from "./dense-builder.js";
export { filterTable, transposeTable } from "./reshape.js";
export { eachValue, RowReader } from "./row-reader.js";
export { SparseBuilder } from "./sparse-builder.js";
export type { Annotation, Labels, Margins, Table } from "./table.js";
export type { Threshold, WeighOptions } from "./weigh-options.js";
