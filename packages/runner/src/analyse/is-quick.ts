import type { Table } from "@bicluster/core";
import type { AnalyseOptions } from "./options.js";

const TINY_SIDE = 8;
const TINY_CELLS = 2000;

/** Whether `analyse` is done sooner than a thread starts, so that `threads: 0` is the quickest. */
export function isQuick({ rowLabels, columnLabels }: Table, options: AnalyseOptions = {}): boolean {
  const [rows, columns] = [rowLabels.length, columnLabels.length];
  const { method = "auto", objective, rules, preset, significance, backend } = options;
  // Any of these can make even a tiny table take long.
  if (method !== "auto" || objective === "modularity") return false;
  if (rules ?? preset ?? significance ?? backend) return false;
  return Math.min(rows, columns) <= TINY_SIDE && rows * columns <= TINY_CELLS;
}
