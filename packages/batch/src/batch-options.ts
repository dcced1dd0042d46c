import { InputError } from "@bicluster/core";
import type { ReadOptions } from "@bicluster/io";
import { type AnalyseOptions, isModulePath } from "@bicluster/runner";
import { type MethodName, methodNames, methodTable, type ParameterName } from "@bicluster/solver";
import type { Line } from "./line.js";

/** Share `index`, from 1, of `count`. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** What all runs of a batch have in common. */
export type Solving = Omit<
  AnalyseOptions,
  "method" | "seed" | "threads" | "signal" | "stop" | `on${string}`
>;

export interface BatchOptions {
  /** Names, or modules. Default `auto`. */
  readonly methods?: readonly NonNullable<AnalyseOptions["method"]>[];
  /** Default 1. */
  readonly seeds?: readonly number[];
  readonly reading?: ReadOptions;
  readonly solving?: Solving;
  readonly shard?: Shard;
  /** A JSON Lines file to append to, and to resume from. */
  readonly output?: string;
  /** Repeat the runs that `output` records as errors. */
  readonly retry?: boolean;
  /** How many runs go side by side, one thread each. Default, and at most: the cores. */
  readonly threads?: number;
  /** Runs that an abort interrupts are not recorded, so resuming repeats them. */
  readonly signal?: AbortSignal;
  /** Called once, before the first run. */
  readonly onPlan?: (plan: { readonly runs: number; readonly open: number }) => void;
  /** Gets each finished run, and its line as text. A promise is waited for. */
  readonly onLine?: (line: Line, text: string) => unknown;
  readonly onWarning?: (warning: string) => void;
}

export function checkBatchOptions(paths: readonly string[], options: BatchOptions): void {
  const {
    methods = ["auto"],
    seeds = [1],
    shard = { index: 1, count: 1 },
    threads = 1,
    output = "",
  } = options;
  const isList = (list: unknown, accepts: (item: unknown) => boolean): boolean =>
    Array.isArray(list) && list.length > 0 && list.every(accepts);
  const isText = (item: unknown): boolean => typeof item === "string";
  const isCount = (item: number): boolean => Number.isInteger(item) && item >= 1;
  const demands: [holds: boolean, message: string][] = [
    [isList(paths, isText), "There is no file to solve. Give a list of files or folders."],
    [
      isList(methods, (method) => isText(method) || method instanceof URL),
      'methods is not a list of names and modules. Give one, such as ["search", "./mine.js"].',
    ],
    [
      isList(seeds, Number.isSafeInteger),
      "seeds is not a list of whole numbers. Give one, such as [1, 2].",
    ],
    [
      isCount(shard?.index) && isCount(shard.count) && shard.index <= shard.count,
      `shard is ${JSON.stringify(shard)}. Give an index from 1 to its count.`,
    ],
    [isCount(threads), `threads is ${threads}. Give a whole number from 1.`],
    [
      isText(output) && !output.endsWith(".gz"),
      `A batch cannot append to ${output}. Give a .jsonl file.`,
    ],
  ];
  const unmet = demands.find(([holds]) => !holds);
  if (unmet) throw new InputError(unmet[1]);
  checkMethods(methods.filter((method) => !isModulePath(method)) as MethodName[], options);
}

/** A mistake here would make every run an error, or be passed over in silence. */
function checkMethods(
  builtIn: readonly MethodName[],
  { methods = builtIn, solving }: BatchOptions,
): void {
  const unknown = builtIn.find((method) => !methodNames.includes(method));
  if (unknown !== undefined) {
    throw new InputError(`There is no method "${unknown}". Use some of ${methodNames.join(", ")}.`);
  }
  const unused = (Object.keys(solving?.parameters ?? {}) as ParameterName[]).find(
    (name) => !builtIn.some((method) => methodTable[method].parameters.includes(name)),
  );
  if (unused !== undefined && builtIn.length === methods.length) {
    throw new InputError(`None of the methods has the parameter ${unused}. Leave it out.`);
  }
}
