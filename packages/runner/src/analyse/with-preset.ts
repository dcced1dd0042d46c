import type { Table } from "@bicluster/core";
import type { AnalyseOptions, Settings } from "./options.js";
import { combined, planFor } from "./plan.js";

/**
 * The options with those that their preset stands for, where nothing is to be solved.
 * @internal
 */
export function withPreset(table: Table, options: AnalyseOptions): Settings {
  const plan = planFor(table, options);
  if (plan) options.onPlan?.(plan);
  return combined(options, plan?.options);
}
