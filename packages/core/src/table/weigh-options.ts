export type Threshold = number | "q25" | "median" | "q75";

/** How a table's values become weights. `weigh` in `@bicluster/weights` applies them. */
export interface WeighOptions {
  /** An edge is a value at or above this. */
  readonly threshold?: Threshold;
  /** A pair weighs its value minus the threshold, which is then 0 by default. */
  readonly weighted?: boolean;
  /** A missing value is free either way (`ignore`, the default), or a non-edge. */
  readonly missing?: "ignore" | "absent";
  /** Under `modularity`, a weighted edge weighs its whole value, and none may be negative. */
  readonly objective?: "edits" | "efficacy" | "modularity";
}
