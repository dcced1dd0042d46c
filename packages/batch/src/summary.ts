import type { Objective } from "@bicluster/core";
import type { Entry } from "./line.js";

/** How one method did. */
export interface MethodSummary {
  readonly method: string;
  readonly objective: Objective;
  readonly runs: number;
  readonly errors: number;
  readonly optimal: number;
  /** The runs that match the best of any run on their file. */
  readonly best: number;
  /** Of the cost, the efficacy or the modularity. NaN where every run failed. */
  readonly mean: number;
  readonly meanSeconds: number;
}

/** Values this close, relative to their size, are the same. */
const TIE = 1e-9;

/** One summary for each method and objective. Errors count under `usual`, or the first one met. */
export function summarise(entries: readonly Entry[], usual?: Objective): MethodSummary[] {
  const fallback = usual ?? entries.find(({ objective }) => objective)?.objective ?? "edits";
  const loss = ({ objective, value }: Entry): number =>
    value === undefined ? Infinity : objective === "edits" ? value : -value;
  const least = new Map<string, number>();
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    least.set(entry.file, Math.min(loss(entry), least.get(entry.file) ?? Infinity));
    const key = `${entry.method} ${entry.objective ?? fallback}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(entry);
  }
  const isBest = (entry: Entry): boolean =>
    loss(entry) - (least.get(entry.file) ?? 0) <= TIE * Math.abs(loss(entry));

  return [...groups]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([, runs]) => {
      const solved = runs.filter(({ status }) => status !== "error");
      const mean = (name: "value" | "seconds"): number =>
        solved.reduce((sum, entry) => sum + (entry[name] ?? 0), 0) / solved.length;
      return {
        method: runs[0].method,
        objective: runs[0].objective ?? fallback,
        runs: runs.length,
        errors: runs.length - solved.length,
        optimal: solved.filter(({ status }) => status === "optimal").length,
        best: solved.filter(isBest).length,
        mean: mean("value"),
        meanSeconds: mean("seconds"),
      };
    });
}
