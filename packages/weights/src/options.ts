import { InputError, type WeighOptions } from "@bicluster/core";

export const quantiles = { q25: 0.25, median: 0.5, q75: 0.75 } as const;

/** @internal */
export type OptionCheck = [accepts: (value: unknown) => boolean, expected: string];

/** @internal */
export function oneOf(...choices: readonly unknown[]): OptionCheck {
  return [(value) => choices.includes(value), `one of ${choices.join(", ")}`];
}

/** @internal Options also arrive from plain JavaScript and from stored results. */
export function checkOptions(options: object, checks: Record<string, OptionCheck>): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError("The options are no object. Give one, or leave them out.");
  }
  for (const [name, [accepts, expected]] of Object.entries(checks)) {
    const value = (options as Record<string, unknown>)[name];
    if (value === undefined || accepts(value)) continue;
    const shown = typeof value === "object" || typeof value === "string" ? JSON.stringify : String;
    throw new InputError(`The option ${name} is ${shown(value)}. Give ${expected}.`);
  }
}

function weighChecks(): Record<keyof WeighOptions, OptionCheck> {
  return {
    transform: oneOf("log", "none"),
    topRows: [(value) => Number.isSafeInteger(value) && Number(value) > 0, "a whole number from 1"],
    center: oneOf("rows", "columns", "both", "none"),
    scale: oneOf("rows", "all", "none"),
    threshold: [
      (value) => Number.isFinite(value) || Object.hasOwn(quantiles, `${value}`),
      "a number, q25, median or q75",
    ],
    weighted: oneOf(true, false),
    missing: oneOf("ignore", "absent"),
    objective: oneOf("edits", "efficacy", "modularity"),
  };
}

/** @internal Checks the options, and returns those that are given and concern weighing. */
export function weighingOf(options: WeighOptions): WeighOptions {
  const checks = weighChecks();
  checkOptions(options, checks);
  return Object.fromEntries(
    Object.entries(options).filter(
      ([name, value]) => Object.hasOwn(checks, name) && value !== undefined,
    ),
  );
}
