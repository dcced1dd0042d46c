import type { ReadOptions } from "./read-options.js";
import type { Remarks } from "./remarks.js";

/** What every reader is given besides the content. */
export interface Context {
  readonly options: ReadOptions;
  readonly remarks: Remarks;
}
