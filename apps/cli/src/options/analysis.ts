import { flagsFor } from "@bicluster/insight";
import type { AnalyseOptions, Plan } from "@bicluster/runner";
import { presetNames } from "@bicluster/weights";
import { type Command, Option } from "commander";
import { oneOf, wholeNumber } from "./parsers.js";

export type AnalysisFlags = Pick<AnalyseOptions, "preset" | "order" | "significance">;

export function addAnalysisOptions(command: Command): void {
  command
    .optionsGroup("Kind of data:")
    .addOption(
      new Option(
        "--preset <name>",
        "expression (genes × samples, other measurements), network (food webs, documents × terms, baskets), cells (machines × parts) or auto; an option given beside it wins",
      ).argParser(oneOf(presetNames)),
    )
    .addOption(
      new Option(
        "--order <how>",
        "size numbers the biclusters from the largest; first-row is the default without a preset",
      ).argParser(oneOf(["size", "first-row"])),
    )
    .addOption(
      new Option(
        "--significance <n>",
        "also solve n shuffles of the data, such as 99, to tell structure from chance",
      ).argParser(wholeNumber(1)),
    );
}

/** The options that were given, in a fixed order. */
export function analysisOf({ preset, order, significance }: AnalysisFlags): AnalysisFlags {
  const all = Object.entries({ preset, order, significance });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

/** What a preset stands for, as lines for standard error. */
export function describePlan({ name, reason, options, ignoresAmounts }: Plan): string[] {
  const flags = flagsFor(options) || "nothing beyond the options given";
  return [
    ...(reason ? [`--preset auto chose ${name ?? "none"}, because ${reason}.`] : []),
    `${reason ? "It" : `--preset ${name}`} stands for ${flags}`,
    ...(ignoresAmounts
      ? ["Every link counts alike. Add --weighted to weigh each by its value."]
      : []),
  ];
}
