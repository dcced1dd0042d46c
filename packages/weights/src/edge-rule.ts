import { InputError, type Threshold, type WeighOptions } from "@bicluster/core";
import type { Census } from "./census.js";
import { quantiles } from "./options.js";
import { quantile } from "./quantile.js";
import type { Rows } from "./rows.js";

/** How values become weights. */
export interface EdgeRule {
  readonly threshold: number | null;
  /** The price of adding a pair that the file does not list. */
  readonly absentCost: number;
  readonly description: string;
  weigh(value: number): number;
}

export function chooseEdgeRule(rows: Rows, census: Census, options: WeighOptions): EdgeRule {
  if (options.threshold === undefined && !options.weighted && marksPresence(rows, census)) {
    const weigh = (value: number): number => signOf(value > 0);
    return { threshold: null, absentCost: 1, weigh, description: "an edge is a value above 0" };
  }
  const choice = options.threshold ?? (options.weighted ? 0 : "median");
  const threshold = resolve(choice, rows, census);
  const shown = Number(threshold.toPrecision(10));
  const named = typeof choice === "number" ? `${shown}` : `${shown} (${choice})`;
  if (options.weighted && options.objective === "modularity") {
    const weigh = (value: number): number => (value >= threshold && value > 0 ? value : -1);
    const description = `an edge is a value ${threshold > 0 ? `≥ ${named}` : "above 0"}, and weighs that value`;
    return { threshold, absentCost: 1, weigh, description };
  }
  if (options.weighted) {
    const weigh = (value: number): number => value - threshold;
    const description = `a pair weighs its value${choice === 0 ? "" : ` minus ${named}`}`;
    return { threshold, absentCost: Math.max(0, threshold), weigh, description };
  }
  const weigh = (value: number): number => signOf(value >= threshold);
  const hint = options.threshold === undefined ? "; --threshold sets another" : "";
  return { threshold, absentCost: 1, weigh, description: `an edge is a value ≥ ${named}${hint}` };
}

/** Arithmetic, as a branch on each cell would be mispredicted half the time. */
function signOf(isEdge: boolean): number {
  return 2 * Number(isEdge) - 1;
}

/** Signs and sparse counts say whether a pair is present. Anything else is a measurement. */
export function marksPresence({ cells }: Rows, census: Census): boolean {
  const zeroOrUnlisted = cells - census.nonZero - census.missing;
  return census.signsOnly || (census.least >= 0 && 4 * zeroOrUnlisted >= cells);
}

function resolve(choice: Threshold, rows: Rows, { present }: Census): number {
  if (typeof choice === "number") return choice;
  const threshold = present === 0 ? Number.NaN : quantile(rows, present, quantiles[choice]);
  if (Number.isFinite(threshold)) return threshold;
  throw new InputError(`The values have no finite ${choice}. Give --threshold as a number.`);
}
