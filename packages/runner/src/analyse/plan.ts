import type { Table } from "@bicluster/core";
import { type Preset, type PresetOptions, presetFor } from "@bicluster/weights";
import { withoutUndefined } from "../run-options.js";
import type { AnalyseOptions, Settings } from "./options.js";

/** The preset's options that nothing given overrules. It has a ladder only where one is climbed. */
export function planFor(table: Table, given: AnalyseOptions): Preset | undefined {
  if (given.preset === undefined) return undefined;
  const { options, ladder, ...choice } = presetFor(table, given.preset);
  const { rules, workLimit, ...others } = options;
  const ownRules = less(rules ?? {}, given.rules ?? {});
  const hasBudget = [given.workLimit, given.timeLimit].some((limit) => limit !== undefined);
  const climbs =
    ladder && given.rules?.maxBiclusters !== undefined && given[ladder.option] === undefined;
  return {
    ...choice,
    ignoresAmounts: choice.ignoresAmounts && given.weighted === undefined,
    options: withoutUndefined({
      ...less(others, given),
      rules: Object.keys(ownRules).length > 0 ? ownRules : undefined,
      workLimit: hasBudget ? undefined : workLimit,
    }),
    ...(climbs && { ladder }),
  };
}

export function combined(given: Settings, { order, ...planned }: PresetOptions = {}): Settings {
  const rules = planned.rules ? { ...given.rules, ...planned.rules } : given.rules;
  return withoutUndefined({ ...given, ...planned, rules });
}

function less<Options extends object>(
  options: Options,
  given: Partial<Record<keyof Options, unknown>>,
): Options {
  const left = Object.entries(options).filter(
    ([name]) => given[name as keyof Options] === undefined,
  );
  return Object.fromEntries(left) as Options;
}
