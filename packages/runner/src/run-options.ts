import { InputError, type Result } from "@bicluster/core";
import type { CutFamily } from "@bicluster/cuts";
import type { MethodName, SolveOptions } from "@bicluster/solver";

/** A module whose default export is the plug-in. A path counts from the working folder or the page. */
export type ModulePath = URL | `${string}/${string}` | `${string}.${"js" | "mjs" | "cjs"}`;

/** @internal */
export const backendNames = ["highs", "glpk"] as const;

export type BackendName = (typeof backendNames)[number];

/** The options of `solve`. Code cannot cross to another thread, so it is named instead. */
export interface RunnerOptions
  extends Omit<SolveOptions, "method" | "backend" | "families" | "workers"> {
  /** Default `auto`. A module exports a `Method`. */
  readonly method?: MethodName | ModulePath;
  /** Default `highs`. A module exports a function that loads a back end. */
  readonly backend?: BackendName | ModulePath;
  /** For `branch-and-cut`: some of the built-in families, or their names. */
  readonly families?: readonly (CutFamily | string)[];
  /** Like `timeLimit`, in steps of work, so that the answer is the same on any machine. */
  readonly workLimit?: number;
  /**
   * Default, and at most: `availableThreads()`. In Node, 0 solves on the calling thread, which
   * saves starting one and blocks as `solve` does.
   */
  readonly threads?: number;
  /** Aborting resolves the run with the best result so far, and `stoppedBy: "cancelled"`. */
  readonly signal?: AbortSignal;
}

/** A result with the limits that were given. */
export type RunResult = Result & Pick<RunnerOptions, "timeLimit" | "workLimit">;

/** Whether a method or a back end is given as a module, and not by its name. */
export function isModulePath(choice: unknown): choice is ModulePath {
  return (
    choice instanceof URL || (typeof choice === "string" && /[/\\]|\.[cm]?[jt]s$/.test(choice))
  );
}

/** Checks what `solve` does not see. */
export function checkRunnerOptions(options: RunnerOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError(`The options are ${options}. Give an object, such as { timeLimit: 10 }.`);
  }
  const {
    method = "auto",
    backend = "highs",
    threads = 1,
    workLimit = 0,
    families = [],
    signal,
  } = options;
  for (const [name, choice] of Object.entries({ method, backend })) {
    if (typeof choice === "string" || choice instanceof URL) continue;
    throw new InputError(
      `${name} cannot be sent to another thread. Give a name, or the URL of a module that exports it as its default.`,
    );
  }
  if (!isModulePath(backend) && !backendNames.includes(backend)) {
    throw new InputError(
      `There is no back end "${backend}". Use ${backendNames.join(", ")} or a module, such as ./my-solver.js.`,
    );
  }
  if (!Number.isInteger(threads) || threads < 0) {
    throw new InputError(`threads is ${threads}. Give a whole number from 0.`);
  }
  if (typeof workLimit !== "number" || !(workLimit >= 0)) {
    throw new InputError(
      `workLimit is ${workLimit}. Give a number from 0; 1e9 takes about a second.`,
    );
  }
  if (!Array.isArray(families)) throw new InputError("families is not a list. Give one of names.");
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw new InputError("signal is not an AbortSignal. Give the `signal` of an AbortController.");
  }
  for (const name of ["stop", "onProgress"] as const) {
    if (options[name] === undefined || typeof options[name] === "function") continue;
    throw new InputError(`${name} is not a function. Give one, or leave it out.`);
  }
}

export function withoutUndefined<Options extends object>(options: Options): Options {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given) as Options;
}
