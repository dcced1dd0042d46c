// What `solve` and `batch` have in common.
import { type AnalyseOptions, backendNames, orderNames } from "@bicluster/runner";
import type { MethodParameters } from "@bicluster/solver";
import { presetNames } from "@bicluster/weights";
import type { Option } from "commander";
import { loadResult } from "../input.js";
import { type ObjectiveFlags, objectiveOptions, ruleOptions, rulesOf } from "./objective.js";
import { givenOf, group, option, unlessEmpty } from "./option.js";
import { parameterOptions, parametersOf } from "./parameters.js";
import { nameOrModule, numberWhere, oneOf, wholeNumber } from "./parsers.js";

export interface SolvingFlags
  extends ObjectiveFlags,
    MethodParameters,
    Pick<AnalyseOptions, "preset" | "order" | "significance">,
    Pick<AnalyseOptions, "timeLimit" | "workLimit" | "threads" | "backend"> {
  readonly start?: string;
}

const MOST_THREADS = 1024;
const seconds = numberWhere((value) => value >= 0, "seconds, such as 10 or 0.5");
const steps = numberWhere((value) => value >= 0, "a number of steps, such as 1e9");

const analysisOptions = group("Kind of data:", [
  option(
    "--preset <name>",
    "expression (genes × samples, other measurements), network (food webs, documents × terms, baskets), cells (machines × parts) or auto; an option given beside it wins",
    oneOf(presetNames),
  ),
  option(
    "--order <how>",
    "size numbers the biclusters from the largest; first-row is the default without a preset",
    oneOf(orderNames),
  ),
  option(
    "--significance <n>",
    "also solve n shuffles of the data, such as 99, to tell structure from chance",
    wholeNumber(1),
  ),
]);

/** `own` are the command's options for methods and seeds. */
export function solvingOptions(threadsHelp: string, own: readonly Option[]): Option[] {
  const runOptions = group("Solving:", [
    ...own,
    option("-t, --time-limit <seconds>", "stop by then with the best solution and bound", seconds),
    option(
      "--work-limit <steps>",
      "a limit that gives the same answer on any machine; 1e9 is about a second",
      steps,
    ),
    option(
      "--threads <n>",
      `${threadsHelp} (default, and at most: the cores)`,
      wholeNumber(1, MOST_THREADS),
    ),
    option("--start <result>", "begin from this JSON result; the answer is never worse"),
    option(
      "--backend <name>",
      "the LP solver: highs (the default), glpk, or a module such as ./mine.js",
      nameOrModule(backendNames),
    ),
  ]);
  return [runOptions, analysisOptions, objectiveOptions, ruleOptions, parameterOptions].flat();
}

/** The options that were given, once they are known to suit the methods. */
export async function solvingOf(
  flags: SolvingFlags,
  methods: readonly unknown[],
): Promise<AnalyseOptions> {
  const { backend, timeLimit, workLimit } = flags;
  // These two stand apart, as they do in the lines of earlier batches.
  const { maxLevel, families, ...parameters } = parametersOf(flags, methods);
  const options = {
    ...givenOf<Pick<SolvingFlags, "preset">>(flags, [...analysisOptions, ...objectiveOptions]),
    rules: rulesOf(flags),
    start: flags.start === undefined ? undefined : await loadResult(flags.start),
    ...{ backend, timeLimit, workLimit, maxLevel, families, parameters: unlessEmpty(parameters) },
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
