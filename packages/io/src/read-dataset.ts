import type { Dataset, WeighOptions } from "@bicluster/core";
import { weighAndDescribe } from "@bicluster/weights";
import type { ReadOptions } from "./read-options.js";
import { readTable, type TableReading } from "./read-table.js";
import type { Surroundings } from "./surroundings.js";
import { naming } from "./wording.js";

export interface Reading extends Pick<TableReading, "format" | "warnings"> {
  readonly choices?: TableReading["choices"];
  readonly dataset: Dataset;
  /** One line on what was read, and by which rule. */
  readonly summary: string;
}

/** `readTable`, then `weigh`. Bad content or options reject with an `InputError`. */
export async function readDataset(
  bytes: Uint8Array,
  options: ReadOptions & WeighOptions = {},
  surroundings: Surroundings = {},
): Promise<Reading> {
  const { table, format, origin, warnings, choices } = await readTable(
    bytes,
    options,
    surroundings,
  );
  try {
    const weighed = weighAndDescribe(table, options);
    return {
      dataset: weighed.dataset,
      format,
      choices,
      summary: `${origin}: ${weighed.description}.`,
      warnings: [...warnings, ...weighed.warnings],
    };
  } catch (error) {
    throw naming(options.name, error);
  }
}
