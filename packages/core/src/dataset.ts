import type { Instance } from "./instance.js";
import { numberedLabels } from "./table/create-table.js";
import type { Table } from "./table/table.js";
import type { WeighOptions } from "./table/weigh-options.js";

/** An instance with its labels and the facts of how its values became edges. */
export interface Dataset {
  readonly instance: Instance;
  readonly rowLabels: readonly string[];
  readonly columnLabels: readonly string[];
  /** How many values were missing. */
  readonly missing: number;
  /** The threshold that was applied, if any. */
  readonly threshold: number | null;
  /** The values and annotations that the instance was made from, if it was. */
  readonly table?: Table;
  /** The options that made the instance from `table`. */
  readonly weighing?: WeighOptions;
  /** 1 for each row that was left out of the weighing, and so stands alone. */
  readonly setAside?: Uint8Array;
}

/** Labels the rows and the columns from 1. */
export function toDataset(instance: Instance): Dataset {
  return {
    instance,
    rowLabels: numberedLabels(instance.rows),
    columnLabels: numberedLabels(instance.columns),
    missing: 0,
    threshold: null,
  };
}
