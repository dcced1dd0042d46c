import { InputError, type Instance } from "@bicluster/core";
import { checkInstance } from "@bicluster/core/internal";
import { type CutOptions, DEFAULT_MAX_LEVEL } from "./separator.js";

/** Each pair is a variable of the LP. */
const MOST_PAIRS = 20_000;
const MOST_SEPARATION_VARIABLES = 100_000;

/** Throws an `InputError` if the LP or the separation MIP would be too large. Constant time. */
export function checkCutSize(
  instance: Instance,
  { separation, maxLevel = DEFAULT_MAX_LEVEL }: Pick<CutOptions, "separation" | "maxLevel"> = {},
): void {
  checkInstance(instance);
  const { rows, columns } = instance;
  const count = (value: number): string => value.toLocaleString("en-US");
  const refuse = (model: string, variables: number, limit: number, remedy: string): void => {
    if (variables <= limit) return;
    throw new InputError(
      `The ${model} of ${count(rows)} × ${count(columns)} has up to ${count(variables)} ` +
        `variables, and the limit is ${count(limit)}. ${remedy}`,
    );
  };
  const pairs = rows * columns;
  refuse("cutting-plane LP", pairs, MOST_PAIRS, "Use the method auto, or branch-and-price.");
  if (separation !== "exact") return;
  const variables = (pairs + rows + columns) * Math.min(maxLevel, rows, columns) ** 2;
  refuse("separation MIP", variables, MOST_SEPARATION_VARIABLES, "Use heuristic separation.");
}
