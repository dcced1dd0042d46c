import type { Rules } from "@bicluster/core";
import { type Command, Option } from "commander";
import { csvList, givenOf, repeated, wholeNumber } from "./parsers.js";

function ruleOptions(): Option[] {
  const count = (flags: string, help: string): Option =>
    new Option(flags, help).argParser(wholeNumber(1));
  const labels = (flags: string, help: string): Option =>
    new Option(flags, `${help}; may be repeated`).argParser(repeated(csvList));
  return [
    count("-k, --max-biclusters <k>", "at most this many biclusters"),
    count("--min-rows <n>", "each has at least this many rows"),
    count("--max-rows <n>", "each has at most this many rows"),
    count("--min-columns <n>", "each has at least this many columns"),
    count("--max-columns <n>", "each has at most this many columns"),
    new Option("--assign-all", "no row or column stands alone"),
    labels("--together <labels>", "these, separated by commas, are in one bicluster"),
    labels("--apart <labels>", "no two of these share a bicluster"),
  ];
}

export function addRuleOptions(command: Command): void {
  command.optionsGroup("Rules:");
  for (const option of ruleOptions()) command.addOption(option);
}

export function rulesOf(flags: Rules<string>): Rules<string> | undefined {
  return givenOf(flags, ruleOptions());
}
