export type Threshold = number | "q25" | "median" | "q75";

/** How a table's values become weights. `weigh` in `@bicluster/weights` applies them. */
export interface WeighOptions {
  /** `log` takes log2(1 + value), and refuses a negative value. The four steps go in this order. */
  readonly transform?: "log" | "none";
  /** Only this many rows count, those of highest variance. The others stand alone. */
  readonly topRows?: number;
  /** Subtracts the means. `both` takes the rows' first. */
  readonly center?: "rows" | "columns" | "both" | "none";
  /** Divides by each row's standard deviation, or by the table's. */
  readonly scale?: "rows" | "all" | "none";
  /** An edge is a value at or above this. */
  readonly threshold?: Threshold;
  /** A pair weighs its value minus the threshold, which is then 0 by default. */
  readonly weighted?: boolean;
  /** A missing value is free either way (`ignore`, the default), or a non-edge. */
  readonly missing?: "ignore" | "absent";
  /** Under `modularity`, a weighted edge weighs its whole value, and none may be negative. */
  readonly objective?: "edits" | "efficacy" | "modularity";
}
