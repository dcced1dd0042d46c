import type { Result } from "@bicluster/core";
import { counted } from "@bicluster/weights";

const LEVEL = 0.05;
const MEASURES = { edits: "cost", efficacy: "efficacy", modularity: "Q" } as const;

/** @internal What the shuffles showed, in words and in figures. `undefined` if there were none. */
export function describeSignificance({
  significance,
  objective,
}: Result): { readonly verdict: string; readonly figures: string } | undefined {
  if (!significance) return undefined;
  const { shuffles, mean, deviation, z, p } = significance;
  const short = (value: number, digits: number): number => Number(value.toPrecision(digits));
  const beatsAll = p <= 1 / (shuffles + 1);
  const doubt = beatsAll
    ? `better than every shuffle, but it takes ${1 / LEVEL} to show p < ${LEVEL}`
    : "no more structure than chance gives";
  const spread = `${MEASURES[objective]} ${short(mean, 4)} ± ${short(deviation, 2)}`;
  return {
    verdict: p < LEVEL ? "more structure than chance gives" : doubt,
    figures: `p = ${short(p, 2)}, z = ${z.toFixed(1)}; ${counted(shuffles, "shuffle")} gave ${spread}`,
  };
}
