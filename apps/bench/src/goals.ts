import type { Objective, Result } from "@bicluster/core";

/** How the results of one objective are read and compared. */
export interface Goal {
  readonly objective: Objective;
  /** 1 where lower values are better, and −1 where higher ones are. */
  readonly sense: 1 | -1;
  readonly noun: string;
  /** How many decimals are printed. */
  readonly digits: number;
  value(result: Result): number;
  bound(result: Result): number;
}

export const goals: Readonly<Record<Objective, Goal>> = {
  edits: {
    objective: "edits",
    sense: 1,
    noun: "cost",
    digits: 0,
    value: ({ cost }) => cost,
    bound: ({ lowerBound }) => lowerBound,
  },
  efficacy: {
    objective: "efficacy",
    sense: -1,
    noun: "efficacy",
    digits: 4,
    value: ({ efficacy }) => efficacy,
    bound: ({ efficacyBound = 1 }) => efficacyBound,
  },
  modularity: {
    objective: "modularity",
    sense: -1,
    noun: "modularity",
    digits: 6,
    value: ({ modularity = Number.NaN }) => modularity,
    bound: ({ modularityBound = 1 }) => modularityBound,
  },
};

/** The share by which a result's own bound allows it to be worse than the optimum. */
export function certifiedGap(goal: Goal, result: Result): number {
  const [value, bound] = [goal.value(result), goal.bound(result)];
  return value === bound ? 0 : Math.abs(value - bound) / Math.max(value, bound);
}
