import type { Instance, Result } from "@bicluster/core";
import { capitalised, checkInstance, checkResultFigures } from "@bicluster/core/internal";
import { wordsFor } from "@bicluster/insight";
import type { PairState } from "./pair-state.js";
import { formatNumber, stateNames } from "./wording.js";

export interface LegendEntry {
  readonly state: PairState;
  readonly name: string;
}

/** The states that a picture needs explained. A result adds its edits, with their counts. */
export function legendOf(instance: Instance, result?: Result): LegendEntry[] {
  checkInstance(instance);
  const entries: LegendEntry[] = [{ state: "edge", name: stateNames.edge }];
  if (result) {
    checkResultFigures(result);
    for (const state of ["added", "removed"] as const) {
      const name = capitalised(wordsFor(result)[state]);
      entries.push({ state, name: `${name} (${formatNumber(result[state])})` });
    }
  }
  if (instance.absentCost === 0 || instance.weight.includes(0)) {
    entries.push({ state: "free", name: stateNames.free });
  }
  return entries;
}
