import { datasetToLpText, k1, k2, p4, type Symmetry } from "@bicluster/formulations";
import { type ReadOptions, readTable } from "@bicluster/io";
import { withPreset } from "@bicluster/runner";
import { type PresetName, presetNames, weighAndDescribe, weighingOf } from "@bicluster/weights";
import type { Command } from "commander";
import { load } from "../input.js";
import {
  type ObjectiveFlags,
  objectiveOptions,
  ruleOptions,
  rulesOf,
} from "../options/objective.js";
import { command, option } from "../options/option.js";
import { parameterOption } from "../options/parameters.js";
import { oneOf } from "../options/parsers.js";
import { readingOf, readingOptions } from "../options/reading.js";
import { checkWritable, writeTo } from "../output/files.js";
import { narrator } from "../output/narration.js";

const models = { p4, k1, k2 };

interface Flags extends ReadOptions, ObjectiveFlags {
  readonly model: keyof typeof models;
  readonly symmetry?: Symmetry;
  readonly output?: string;
  readonly preset?: PresetName;
}

export const exportCommand: Command = command(
  "export",
  option("--model <name>", "the formulation").choices(Object.keys(models)).makeOptionMandatory(),
  parameterOption("symmetry"),
  option("-o, --output <file>", "write here instead of standard output"),
  option("--preset <name>", "as in solve", oneOf(presetNames)),
  ...objectiveOptions,
  ...ruleOptions,
  ...readingOptions,
)
  .description("write an integer model as LP text, for other solvers")
  .argument("<file>", "the data; - reads standard input")
  .addHelpText("after", "\nExample:\n  bicluster export shop.csv --model p4 -k 4 -o shop.lp")
  .action(exportFile);

async function exportFile(file: string, flags: Flags): Promise<void> {
  const { model, symmetry, output, preset, objective, resolution } = flags;
  if (output !== undefined) checkWritable(output, [file]);
  const read = await load(readTable, file, readingOf(flags));
  const { onPlan, onWeighed } = narrator(read);
  const given = { ...weighingOf(flags), preset, objective, resolution, rules: rulesOf(flags) };
  const settings = withPreset(read.table, { ...given, onPlan });
  const weighed = weighAndDescribe(read.table, settings);
  onWeighed(weighed);
  const text = datasetToLpText(weighed.dataset, models[model], { ...settings, symmetry });
  await writeTo(output, [text]);
}
