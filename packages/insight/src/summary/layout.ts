import type { Dataset, Result } from "@bicluster/core";
import type { Findings } from "../findings/types.js";
import { figure } from "./terminal-text.js";

export interface Subject {
  readonly dataset: Dataset;
  readonly result: Result;
  readonly findings: Findings;
  /** As the user named it, for the command that the advice gives. */
  readonly file: string;
}

/** How much of a large result to show. */
export interface Room {
  readonly biclusters: number;
  /** Characters for each list of names. */
  readonly characters: number;
  /** Lines for what a bicluster is rich in. */
  readonly lines: number;
}

export function field(name: string, text: string): string {
  return `  ${name.padEnd(9)} ${text}`;
}

/** As many names as fit, in their order. One that repeats, as a gene's probes do, is counted. */
export function listNames(names: readonly string[], characters: number): string {
  const counts = new Map<string, number>();
  let length = 0;
  for (const name of names) {
    const count = counts.get(name);
    if (count === undefined) length += name.length + ", ".length;
    const fits = length <= characters || counts.size === 0;
    if (count !== undefined || fits) counts.set(name, (count ?? 0) + 1);
  }
  const shown = [...counts].map(([name, count]) => {
    const short = name.length > characters ? `${name.slice(0, characters)}…` : name;
    return count > 1 ? `${short} ×${count}` : short;
  });
  const more = [...counts.values()].reduce((left, count) => left - count, names.length);
  return shown.join(", ") + (more > 0 ? ` and ${figure(more)} more` : "");
}
