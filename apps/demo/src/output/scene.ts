import type { Dataset, Result } from "@bicluster/core";
import { type Findings, findings } from "@bicluster/insight";
import { type Arrangement, arrange, inputOrder, type Look, lookOf } from "@bicluster/plot";
import { byId } from "../dom.js";
import type { Run } from "../run.js";
import type { Session } from "../session.js";

/** What the matrix and the list show. Each part is the same object until it changes. */
export interface Scene {
  readonly dataset: Dataset;
  readonly look: Look;
  readonly given: Arrangement;
  /** Absent until there is an answer to show. */
  readonly solved?: Solved;
}

interface Solved {
  readonly result: Result;
  readonly arrangement: Arrangement;
  readonly findings: Findings;
}

let last: (Scene & { readonly colours: string }) | undefined;

export function chosenColours(): "values" | "edits" {
  return byId<HTMLInputElement>("show-values").checked ? "values" : "edits";
}

export function sceneOf({ run, activity }: Session): Scene | undefined {
  if (!run) return undefined;
  if (last?.dataset !== run.weighed.dataset || last.colours !== chosenColours())
    last = unsolved(run);
  const { dataset, look, solved } = last;
  const result = run.result();
  if (!result || (activity && result.biclusters.length === 0)) {
    last = { ...last, solved: undefined };
  } else if (result !== solved?.result) {
    const kept = solved && haveSameBiclusters(solved.result, result) ? solved : undefined;
    const arrangement = kept?.arrangement ?? arrange(dataset.instance, result.biclusters, look);
    // The last result says more of its run than an event does, and the advice depends on that.
    const found = kept && activity ? kept.findings : findings(dataset, result);
    last = { ...last, solved: { result, arrangement, findings: found } };
  }
  return last;
}

function unsolved({ weighed: { dataset }, objective, plan }: Run): Scene & { colours: string } {
  const colours = chosenColours();
  const look = lookOf(dataset, { objective, preset: plan?.name, colours });
  byId("colours").hidden = colours === "values" && !look.values;
  return { dataset, look, colours, given: inputOrder(dataset.instance, look) };
}

/** Most events only raise the bound, and should not disturb someone who is reading the list. */
function haveSameBiclusters(one: Result, other: Result): boolean {
  return JSON.stringify(one.biclusters) === JSON.stringify(other.biclusters);
}
