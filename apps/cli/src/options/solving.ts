import type { Objective, Rules } from "@bicluster/core";
import {
  type AnalyseOptions,
  isModulePath,
  type ModulePath,
  type RunnerOptions,
} from "@bicluster/runner";
import { type MethodName, type MethodParameters, methodNames } from "@bicluster/solver";
import { type Command, InvalidArgumentError, Option } from "commander";
import { loadResult } from "../load-result.js";
import { type AnalysisFlags, addAnalysisOptions, analysisOf } from "./analysis.js";
import { addParameterOptions, parametersOf } from "./parameters.js";
import { numberWhere, type Parser, wholeNumber } from "./parsers.js";
import { addRuleOptions, rulesOf } from "./rules.js";

export interface ObjectiveFlags extends Rules<string> {
  readonly objective?: Objective;
  readonly resolution?: number;
}

/** What `solve` and `batch` have in common. */
export interface SolvingFlags
  extends ObjectiveFlags,
    MethodParameters,
    AnalysisFlags,
    Pick<RunnerOptions, "timeLimit" | "workLimit" | "threads" | "backend"> {
  readonly start?: string;
}

const MOST_THREADS = 1024;

function nameOrModule<Name extends string>(names: readonly Name[]): Parser<Name | ModulePath> {
  return (text) => {
    const name = isModulePath(text)
      ? text
      : names.find((each) => each === text.trim().toLowerCase());
    if (name) return name;
    throw new InvalidArgumentError(
      `Give one of ${names.join(", ")}, or a module such as ./mine.js.`,
    );
  };
}

export function parseMethod(text: string): MethodName | ModulePath {
  return nameOrModule(methodNames)(text);
}

/** What is sought, whoever solves it. */
export function addObjectiveOptions(command: Command): void {
  command
    .optionsGroup("Objective:")
    .addOption(
      new Option(
        "--objective <name>",
        "fewest edits (the default), highest grouping efficacy, or highest modularity",
      ).choices(["edits", "efficacy", "modularity"]),
    )
    .option(
      "--resolution <r>",
      "higher gives more and smaller biclusters (default: 1)",
      numberWhere((value) => value > 0, "a number above 0, such as 1.5"),
    );
  addRuleOptions(command);
}

export function addSolvingOptions(command: Command, threadsHelp: string): void {
  command
    .option(
      "-t, --time-limit <seconds>",
      "stop by then with the best solution and bound",
      numberWhere((value) => value >= 0, "seconds, such as 10 or 0.5"),
    )
    .option(
      "--work-limit <steps>",
      "a limit that gives the same answer on any machine; 1e9 is about a second",
      numberWhere((value) => value >= 0, "a number of steps, such as 1e9"),
    )
    .option(
      "--threads <n>",
      `${threadsHelp} (default, and at most: the cores)`,
      wholeNumber(1, MOST_THREADS),
    )
    .option("--start <result>", "begin from this JSON result; the answer is never worse")
    .option(
      "--backend <name>",
      "the LP solver: highs (the default), glpk, or a module such as ./mine.js",
      nameOrModule(["highs", "glpk"]),
    );
  addAnalysisOptions(command);
  addObjectiveOptions(command);
  addParameterOptions(command);
}

/** The options that were given, once they are known to suit the methods. */
export async function solvingOf(
  flags: SolvingFlags,
  methods: readonly unknown[],
): Promise<AnalyseOptions> {
  const { objective, resolution, backend, timeLimit, workLimit } = flags;
  const { maxLevel, families, ...own } = parametersOf(flags, methods);
  const start = flags.start === undefined ? undefined : await loadResult(flags.start);
  const rules = rulesOf(flags);
  const options = {
    ...analysisOf(flags),
    objective,
    resolution,
    rules,
    start,
    backend,
    timeLimit,
    workLimit,
    // These two stand apart, as they do in the lines of earlier batches.
    maxLevel,
    families,
    parameters: Object.keys(own).length > 0 ? own : undefined,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
