import type { Result } from "@bicluster/core";

/** A progress event or a result. */
export type Scored = Pick<
  Result,
  "cost" | "lowerBound" | "efficacyBound" | "modularity" | "modularityBound"
> & { readonly efficacy?: number };

export interface Score {
  /** The cost, the efficacy or the modularity, whichever is the objective. */
  readonly best: number;
  /** No partition is better than this. */
  readonly bound: number;
  /** The distance between the two, as a share of the larger. */
  readonly gap: number;
}

/** Where a progress event or a result stands, in its objective's own terms. */
export function scoreOf(scored: Scored): Score {
  const { cost, lowerBound, efficacy = 0, efficacyBound, modularity = 0, modularityBound } = scored;
  if (modularityBound !== undefined) return withGap(modularity, modularityBound);
  return efficacyBound === undefined ? withGap(cost, lowerBound) : withGap(efficacy, efficacyBound);
}

function withGap(best: number, bound: number): Score {
  const larger = Math.max(Math.abs(best), Math.abs(bound));
  if (best === bound) return { best, bound, gap: 0 };
  return { best, bound, gap: larger === Infinity ? 1 : Math.abs(best - bound) / larger };
}
