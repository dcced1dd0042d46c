import type { BranchingRule, Pricer } from "@bicluster/column-generation";
import { InputError } from "@bicluster/core";
import { shown } from "@bicluster/core/internal";
import type { CutFamily } from "@bicluster/cuts";
import type { Symmetry } from "@bicluster/formulations";
import type { Move } from "@bicluster/heuristics";

const MOVES = ["move-vertex", "join-biclusters", "break-bicluster"] as const;
const FAMILIES = ["square", "ladder", "bellows", "grid", "weave"] as const;
const PRICERS = ["heuristic", "exact", "greedy", "pair-mip", "row-mip"] as const;
const BRANCHING = ["narrow-pair", "row-column"] as const;
const REDUCTIONS = ["none", "rule-1", "rule-2", "twins"] as const;

export type MoveName = (typeof MOVES)[number];
export type PricerName = (typeof PRICERS)[number];
type BranchingName = (typeof BRANCHING)[number];
export type ReductionName = (typeof REDUCTIONS)[number];

/** A method's own options. Where names are listed, an object of your own does as well. */
export interface MethodParameters {
  readonly reduction?: ReductionName;
  readonly moves?: readonly (MoveName | Move)[];
  readonly alpha?: number;
  readonly iterations?: number;
  readonly patience?: number;
  readonly shakeSteps?: readonly [least: number, most: number];
  readonly pricers?: readonly (PricerName | Pricer)[];
  readonly columnsPerRound?: number;
  readonly branching?: BranchingName | BranchingRule;
  readonly master?: "rough" | "lp";
  readonly maxLevel?: number;
  readonly families?: readonly ((typeof FAMILIES)[number] | CutFamily)[];
  readonly separation?: "heuristic" | "exact";
  readonly symmetry?: Symmetry;
}

export type ParameterName = keyof MethodParameters;

/** Enough to ask for a parameter in a form or on a command line, and to check it. */
export type ParameterInfo = { readonly help: string } & (
  | { readonly kind: "share" }
  | { readonly kind: "count" | "range"; readonly least: number }
  | {
      readonly kind: "choice" | "list";
      readonly choices: readonly string[];
      readonly pluggable?: boolean;
    }
);

export const parameterTable: Readonly<Record<ParameterName, ParameterInfo>> = {
  reduction: {
    kind: "choice",
    choices: REDUCTIONS,
    help: "how to shrink the instance first; default twins for exact methods, else none",
  },
  moves: { kind: "list", choices: MOVES, help: "the descent's moves, in order" },
  alpha: { kind: "share", help: "how random the construction is, from 0 to 1" },
  iterations: { kind: "count", least: 1, help: "how many iterations to run" },
  patience: { kind: "count", least: 1, help: "shakes without a gain before a new start" },
  shakeSteps: { kind: "range", least: 1, help: "the fewest and the most steps of a shake" },
  pricers: {
    kind: "list",
    choices: PRICERS,
    help: "asked in this order; several are phased generation",
  },
  columnsPerRound: { kind: "count", least: 1, help: "how many columns enter at a time" },
  branching: {
    kind: "choice",
    choices: BRANCHING,
    pluggable: true,
    help: "which two vertices to branch on",
  },
  master: {
    kind: "choice",
    choices: ["rough", "lp"],
    help: "lp solves every master exactly, as the thesis does",
  },
  maxLevel: { kind: "count", least: 2, help: "the largest cuts; 2 is squares alone" },
  families: { kind: "list", choices: FAMILIES, help: "the cuts; squares are always used" },
  separation: { kind: "choice", choices: ["heuristic", "exact"], help: "how cuts are found" },
  symmetry: {
    kind: "choice",
    choices: ["none", "ordered", "representative"],
    help: "how renumberings of the biclusters are ruled out",
  },
};

const isOwn = (value: unknown): value is { name?: string } =>
  typeof value === "function" || (typeof value === "object" && value !== null);

export function checkParameter(name: ParameterName, value: unknown): void {
  const remedy = remedyFor(parameterTable[name], value);
  if (!remedy) return;
  const given = Array.isArray(value) ? `[${value.map(shown).join(", ")}]` : shown(value);
  throw new InputError(`The parameter ${name} is ${given}. Give ${remedy}.`);
}

function remedyFor(info: ParameterInfo, value: unknown): string | undefined {
  const unless = (valid: boolean, remedy: string): string | undefined =>
    valid ? undefined : remedy;
  const isCount = (item: unknown, least: number): boolean =>
    typeof item === "number" && item >= least && Math.floor(item) === item;
  switch (info.kind) {
    case "share":
      return unless(typeof value === "number" && value >= 0 && value <= 1, "a number from 0 to 1");
    case "count":
      return unless(isCount(value, info.least), `a whole number from ${info.least}`);
    case "range":
      return unless(
        Array.isArray(value) &&
          value.length === 2 &&
          isCount(value[0], info.least) &&
          isCount(value[1], value[0]),
        `two whole numbers from ${info.least}, the smaller first`,
      );
    case "choice":
      return unless(
        (info.pluggable && typeof value === "function") || info.choices.includes(value as string),
        `one of ${info.choices.join(", ")}`,
      );
    case "list":
      return unless(
        Array.isArray(value) && value.every((item) => isOwn(item) || info.choices.includes(item)),
        `a list from ${info.choices.join(", ")}`,
      );
  }
}

/** The given parameters as a result keeps them: plain data, with plug-ins by name. */
export function recordOf(parameters: object): Record<string, unknown> | undefined {
  const plain = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(plain);
    if (value === Infinity) return String(value);
    return isOwn(value) ? value.name || "custom" : value;
  };
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  if (given.length === 0) return undefined;
  return Object.fromEntries(given.map(([name, value]) => [name, plain(value)]));
}
