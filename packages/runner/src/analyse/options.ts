import type { WeighOptions } from "@bicluster/core";
import {
  checkOptions,
  oneOf,
  type Preset,
  type PresetName,
  type Weighed,
  weighingOf,
} from "@bicluster/weights";
import type { RunnerOptions } from "../run-options.js";

export const orderNames = ["size", "first-row"] as const;

/** The options of `weigh` and of `run`, and those that need both. */
export interface AnalyseOptions extends RunnerOptions, WeighOptions {
  /** A shorthand for other options. One that is given beside it wins. */
  readonly preset?: PresetName;
  /** How the biclusters are numbered. Default `first-row`, and `size` under a preset. */
  readonly order?: (typeof orderNames)[number];
  /** How many shuffles of the data to solve too. */
  readonly significance?: number;
  /** Under a preset, before `onWeighed`. */
  readonly onPlan?: (plan: Plan) => void;
  /** Before the run, and again if it is repeated for more biclusters. Progress is on this data set. */
  readonly onWeighed?: (weighed: Weighed) => void;
  /** Before the first shuffle, and after each. */
  readonly onShuffle?: (progress: { readonly done: number; readonly total: number }) => void;
}

/** What a preset stands for in this run: its options, less those that were given beside it. */
export type Plan = Pick<Preset, "name" | "reason" | "options" | "ignoresAmounts">;

/** What shapes one run: how to weigh, and how to solve. */
export type Settings = RunnerOptions & WeighOptions;

export function checkAnalyseOptions(options: AnalyseOptions): void {
  const isFunction = (value: unknown): boolean => typeof value === "function";
  checkOptions(options, {
    order: oneOf(...orderNames),
    significance: [
      (value) => Number.isSafeInteger(value) && Number(value) >= 0,
      "a whole number of shuffles, such as 99",
    ],
    onPlan: [isFunction, "a function"],
    onWeighed: [isFunction, "a function"],
    onShuffle: [isFunction, "a function"],
  });
}

/** The settings without those that only `weigh` knows. */
export function forRun(settings: Settings): RunnerOptions {
  const { objective, ...weighing } = weighingOf(settings);
  return Object.fromEntries(Object.entries(settings).filter(([name]) => !(name in weighing)));
}
