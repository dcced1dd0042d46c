import { type Dataset, narrowAndWide, type Result } from "@bicluster/core";
import { causesOf } from "./causes.js";
import { overEdges, type Scores } from "./members.js";
import { remediesFor } from "./remedies.js";
import type { Advice } from "./types.js";

export function adviceOn(dataset: Dataset, result: Result, scores: Scores): Advice | undefined {
  const { instance, setAside } = dataset;
  const [strength, kept] = [scores.strength, scores.strengthInside].map(overEdges);
  const rows = instance.rows - (setAside?.reduce((count, flag) => count + flag, 0) ?? 0);
  const causes = causesOf(result, {
    eligible: { rows, columns: instance.columns },
    lost: strength === 0 ? 0 : 1 - kept / strength,
    firmEdges(): number {
      const [{ first, end, count }] = narrowAndWide(instance);
      const median = scores.firmness.slice(first, end).sort()[count >> 1];
      const { edges } = result.instance;
      // One edge is worth about 1 / (edges + added) of efficacy.
      return median * (result.objective === "efficacy" ? edges + result.added : edges / strength);
    },
  });
  return causes.length > 0 ? { causes, remedies: remediesFor(dataset, result, causes) } : undefined;
}
