import type { Result } from "@bicluster/core";
import { checkResultFigures, roundedDown } from "@bicluster/core/internal";
import { wordsFor } from "@bicluster/insight";
import { counted, DIGITS, formatNumber } from "./wording.js";

/** A result in plain words. */
export interface Description {
  /** What was found, and whether it is proven. */
  readonly headline: string;
  /** The objective's value, and the edits behind it. */
  readonly value: string;
  /** The bound and the gap. */
  readonly proof: string;
}

export function describeResult(result: Result): Description {
  checkResultFigures(result);
  const { biclusters, status, cost } = result;
  const { bicluster } = wordsFor(result);
  const found = biclusters.length === 0 ? `No ${bicluster}` : counted(biclusters.length, bicluster);
  const headline = `${found}, ${status === "optimal" ? "proven optimal" : "the best found"}`;
  // Under rules, a bound speaks only of the solutions that keep them.
  const keeping =
    result.rules && Object.keys(result.rules).length > 0 ? " that keeps the rules" : "";
  if (result.objective === "modularity") {
    return {
      headline,
      value: modularityValue(result),
      proof: modularityProof(result, `grouping${keeping}`),
    };
  }
  if (result.objective === "efficacy") {
    const value = `Grouping efficacy ${percent(result.efficacy, Math.round)}: ${describeEdits(result)}.`;
    return { headline, value, proof: efficacyProof(result, `grouping${keeping}`) };
  }
  const value = `Cost ${formatNumber(cost)}${atResolution(result)}: ${describeEdits(result)}.`;
  return { headline, value, proof: costProof(result, `solution${keeping}`) };
}

function describeEdits(result: Result): string {
  const { added, removed } = result;
  const words = wordsFor(result);
  if (result.preset === "cells")
    return `${counted(added, words.added)} and ${counted(removed, words.removed)}`;
  if (added + removed === 0) return "no edit is needed";
  if (result.preset === "expression") {
    return "the weight of the low values inside biclusters, and of the high values outside them";
  }
  return `${counted(added, "pair")} added and ${counted(removed, "edge")} removed`;
}

function atResolution({ resolution = 1 }: Result): string {
  return resolution === 1 ? "" : ` at resolution ${formatNumber(resolution)}`;
}

function costProof({ status, lowerBound, gap }: Result, rival: string): string {
  if (status === "optimal") return `The lower bound equals the cost, so no ${rival} costs less.`;
  if (lowerBound === 0) return "No lower bound is known, so a cheaper solution may exist.";
  const bound = formatNumber(roundedDown(lowerBound, DIGITS));
  return `No ${rival} costs less than ${bound}, so at most ${percent(gap, Math.ceil)} of the cost can still be saved (the gap).`;
}

function efficacyProof({ status, efficacy, efficacyBound = 1 }: Result, rival: string): string {
  if (status === "optimal") return `The upper bound equals the efficacy, so no ${rival} is better.`;
  if (efficacyBound >= 1) return "No upper bound is known, so a better grouping may exist.";
  const room = percent(efficacyBound - efficacy, Math.ceil).replace("%", " percentage points");
  return `No ${rival} exceeds ${percent(efficacyBound, Math.ceil)}, so at most ${room} can still be gained (the gap).`;
}

function modularityValue(result: Result): string {
  const { modularity = 0, removed, instance } = result;
  const inside = `${formatNumber(instance.edges - removed)} of ${counted(instance.edges, "edge")}`;
  return `Modularity Q = ${modularity.toFixed(4)}${atResolution(result)}, with ${inside} inside ${wordsFor(result).bicluster}s.`;
}

function modularityProof(
  { status, modularity = 0, modularityBound = 1 }: Result,
  rival: string,
): string {
  if (status === "optimal") return `The upper bound equals Q, so no ${rival} is better.`;
  if (modularityBound >= 1) return "No upper bound is known, so a better grouping may exist.";
  const [bound, room] = [modularityBound, modularityBound - modularity].map((value) =>
    (tenThousandths(value, Math.ceil) / 1e4).toFixed(4),
  );
  return `No ${rival} has a Q above ${bound}, so at most ${room} can still be gained (the gap).`;
}

function tenThousandths(share: number, round: (value: number) => number): number {
  return round(Number((share * 1e4).toPrecision(12)));
}

/** Bounds and gaps are rounded up, so that the words never claim more than is proven. */
function percent(share: number, round: (value: number) => number): string {
  return `${formatNumber(tenThousandths(share, round) / 100)}%`;
}

/** The instance's size, and the rule that made its edges. */
export function describeInstance(result: Result): string {
  const { rows, columns, edges, missing, threshold } = result.instance;
  const words = wordsFor(result);
  return [
    `${counted(rows, words.rows)} × ${counted(columns, words.columns)}`,
    counted(edges, "edge"),
    ...(missing > 0 ? [counted(missing, "missing value")] : []),
    ...(threshold === null ? [] : [`threshold ${formatNumber(threshold)}`]),
  ].join(", ");
}

const endings: Readonly<Record<Result["stoppedBy"], string>> = {
  proof: "ended with a proof",
  done: "ran to its end",
  time: "reached the time limit",
  work: "spent its budget of work",
  target: "reached the target cost",
  cancelled: "was stopped",
};

/** How the result came about. */
export function describeRun(result: Result): string {
  checkResultFigures(result);
  const { method, seed, stoppedBy, seconds } = result;
  const time = seconds < 0.01 ? "under 0.01" : formatNumber(Number(seconds.toFixed(2)));
  return `Method ${method} with seed ${seed} ${endings[stoppedBy]} after ${time} s.`;
}
