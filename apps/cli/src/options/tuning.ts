import { availableParallelism } from "node:os";
import { InputError } from "@bicluster/core";
import type { MethodName } from "@bicluster/solver";
import { type Command, Option } from "commander";
import { cutFamilies, type Tuning } from "../settings.js";
import { listOf, numberWhere, oneOf, wholeNumber } from "./parsers.js";

const MOST_THREADS = 1024;

export const exactMethods: readonly MethodName[] = [
  "enumerate",
  "branch-and-price",
  "branch-and-cut",
  "p4",
  "k1",
  "k2",
];

export function addTuningOptions(command: Command, threadsHelp: string): void {
  const families = cutFamilies.map(({ name }) => name);
  command
    .option(
      "-t, --time-limit <seconds>",
      "stop by then with the best solution and bound",
      numberWhere((value) => value >= 0, "seconds, such as 10 or 0.5"),
    )
    .addOption(
      new Option("--threads <n>", threadsHelp)
        .argParser(wholeNumber(1, MOST_THREADS))
        .default(availableParallelism(), "the machine's cores"),
    )
    .addOption(
      new Option("--objective <name>", "fewest edits, or highest grouping efficacy")
        .choices(["edits", "efficacy"])
        .default("edits"),
    )
    .addOption(
      new Option("--backend <name>", "the LP solver").choices(["highs", "glpk"]).default("highs"),
    )
    .option(
      "--max-level <k>",
      "branch-and-cut: the largest cuts; 2 is squares alone",
      wholeNumber(2),
    )
    .option(
      "--families <names>",
      `branch-and-cut: some of ${families.join(",")}; squares are always used`,
      listOf(oneOf(families)),
    );
}

/** The tuning among the flags, once it is known to suit the methods and this installation. */
export function tuningOf(flags: Tuning, methods: readonly MethodName[]): Tuning {
  const { objective, backend, timeLimit, maxLevel, families } = flags;
  if ((maxLevel ?? families) !== undefined && !methods.includes("branch-and-cut")) {
    throw new InputError(
      "--max-level and --families apply only to cuts. Add --method branch-and-cut.",
    );
  }
  return { objective, backend, timeLimit, maxLevel, families: families?.toSorted() };
}
