// What is sought, whoever solves it.
import type { Objective, Rules } from "@bicluster/core";
import type { Option } from "commander";
import { givenOf, group, option, unlessEmpty } from "./option.js";
import { csvList, numberWhere, repeated, wholeNumber } from "./parsers.js";

export interface ObjectiveFlags extends Rules<string> {
  readonly objective?: Objective;
  readonly resolution?: number;
}

export const objectiveOptions: Option[] = group("Objective:", [
  option(
    "--objective <name>",
    "fewest edits (the default), highest grouping efficacy, or highest modularity",
  ).choices(["edits", "efficacy", "modularity"]),
  option(
    "--resolution <r>",
    "higher gives more and smaller biclusters (default: 1)",
    numberWhere((value) => value > 0, "a number above 0, such as 1.5"),
  ),
]);

export const ruleOptions: Option[] = group("Rules:", [
  option("-k, --max-biclusters <k>", "at most this many biclusters", wholeNumber(1)),
  option("--min-rows <n>", "each has at least this many rows", wholeNumber(1)),
  option("--max-rows <n>", "each has at most this many rows", wholeNumber(1)),
  option("--min-columns <n>", "each has at least this many columns", wholeNumber(1)),
  option("--max-columns <n>", "each has at most this many columns", wholeNumber(1)),
  option("--assign-all", "no row or column stands alone"),
  option(
    "--together <labels>",
    "these, separated by commas, are in one bicluster; may be repeated",
    repeated(csvList),
  ),
  option(
    "--apart <labels>",
    "no two of these share a bicluster; may be repeated",
    repeated(csvList),
  ),
]);

export function rulesOf(flags: Rules<string>): Rules<string> | undefined {
  return unlessEmpty(givenOf(flags, ruleOptions));
}
