import {
  InputError,
  type Objective,
  type Outcome,
  type Rules,
  type StopCriterion,
  type Workers,
} from "@bicluster/core";
import { checkResolution, shown } from "@bicluster/core/internal";
import type { CutFamily } from "@bicluster/cuts";
import type { BackendSource } from "./backend.js";
import type { Method } from "./method.js";
import type { MethodParameters } from "./methods/parameters.js";
import type { MethodName } from "./methods/table.js";
import type { Standing } from "./objectives/objective.js";
import type { Start } from "./start.js";

export interface SolveOptions {
  /** A built-in method by name, or one of your own. Default `auto`. */
  readonly method?: MethodName | Method;
  /** The method's own options. `methodTable` lists which each takes. */
  readonly parameters?: MethodParameters;
  /** Default `edits`. */
  readonly objective?: Objective;
  /** Higher gives more and smaller biclusters, under `edits` and `modularity`. Default 1. */
  readonly resolution?: number;
  /** What the answer must keep, with members by label. */
  readonly rules?: Rules<string>;
  /** The answer is never worse than this, if it keeps the rules. Otherwise it is mended first. */
  readonly start?: Start;
  /** Default 1. */
  readonly seed?: number;
  /** In seconds. Without it, the same input and seed give the same answer on any machine. */
  readonly timeLimit?: number;
  /** Further criteria, such as a cancellation, a work limit or a target cost. */
  readonly stop?: StopCriterion;
  /** A loader is called only if an LP is needed. Without a back end, `auto` proves less. */
  readonly backend?: BackendSource;
  /** Default: the calling thread alone. */
  readonly workers?: Workers;
  /** For `branch-and-cut`, as under `parameters`. */
  readonly maxLevel?: number;
  readonly families?: readonly CutFamily[];
  readonly onProgress?: (progress: SolveProgress) => void;
}

/** `createResult(dataset, { ...progress, stoppedBy })` turns any event into a result. */
export interface SolveProgress
  extends Standing,
    Pick<
      Outcome,
      "method" | "seed" | "resolution" | "rules" | "parameters" | "backend" | "warnings"
    > {}

export function checkOptions(options: SolveOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError(`The options are ${shown(options)}. Give an object, or nothing.`);
  }
  const { seed = 1, timeLimit = 1, objective = "edits", resolution, backend, workers } = options;
  const refuse = (name: keyof SolveOptions, remedy: string): never => {
    throw new InputError(`${name} is ${shown(options[name])}. Give ${remedy}.`);
  };
  if (!Number.isSafeInteger(seed)) refuse("seed", "a whole number");
  if (!(timeLimit >= 0)) refuse("timeLimit", "seconds, from 0");
  if (!["edits", "efficacy", "modularity"].includes(objective)) {
    throw new InputError(
      `There is no objective "${objective}". Use modularity, edits or efficacy.`,
    );
  }
  if (resolution !== undefined) checkResolution(resolution);
  if (objective === "efficacy" && (resolution ?? 1) !== 1) {
    throw new InputError(
      "Efficacy has no resolution. Leave it out, or limit the size of the biclusters by rules.",
    );
  }
  if (options.stop && typeof options.stop !== "function")
    refuse("stop", "a criterion, such as workLimit(1e9)");
  if (options.onProgress && typeof options.onProgress !== "function")
    refuse("onProgress", "a function");
  if (options.parameters && typeof options.parameters !== "object")
    refuse("parameters", "an object");
  if (workers && typeof workers.map !== "function")
    refuse("workers", "an object with threads and map");
  if (backend && typeof backend !== "function" && typeof backend.createModel !== "function") {
    refuse("backend", "a back end or its loader, such as loadHighs from @bicluster/lp-highs");
  }
}
