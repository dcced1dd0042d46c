import {
  atResolution,
  type Dataset,
  InputError,
  type Instance,
  modularityInstance,
  positiveWeight,
  resolveRules,
} from "@bicluster/core";
import { k1, k2, p4, type Symmetry, toLpText } from "@bicluster/formulations";
import type { ReadOptions } from "@bicluster/io";
import { type AnalyseOptions, withPreset } from "@bicluster/runner";
import { presetNames, weighAndDescribe, weighingOf } from "@bicluster/weights";
import { type Command, Option } from "commander";
import { loadTable } from "../input.js";
import { describePlan } from "../options/analysis.js";
import { parameterOption } from "../options/parameters.js";
import { oneOf } from "../options/parsers.js";
import { addReadingOptions, readingOf } from "../options/reading.js";
import { rulesOf } from "../options/rules.js";
import { addObjectiveOptions, type ObjectiveFlags } from "../options/solving.js";
import { checkWritable, writeTo } from "../output/files.js";
import { tell } from "../output/terminal.js";

const models = { p4, k1, k2 };

interface Flags extends ReadOptions, ObjectiveFlags, Pick<AnalyseOptions, "preset"> {
  readonly model: keyof typeof models;
  readonly symmetry?: Symmetry;
  readonly output?: string;
}

export function addExport(program: Command): void {
  const command = program
    .command("export")
    .description("write an integer model as LP text, for other solvers")
    .argument("<file>", "the data; - reads standard input")
    .addOption(
      new Option("--model <name>", "the formulation")
        .choices(Object.keys(models))
        .makeOptionMandatory(),
    )
    .addOption(parameterOption("symmetry"))
    .option("-o, --output <file>", "write here instead of standard output")
    .option("--preset <name>", "as in solve", oneOf(presetNames))
    .addHelpText("after", "\nExample:\n  bicluster export shop.csv --model p4 -k 4 -o shop.lp")
    .action(run);
  addObjectiveOptions(command);
  addReadingOptions(command);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { model, symmetry, output, preset, objective, resolution } = flags;
  if (output !== undefined) checkWritable(output, [file]);
  const reading = readingOf(flags);
  const { table, origin, warnings } = await loadTable(file, reading);
  const settings = withPreset(table, {
    ...{ ...weighingOf(reading), preset, objective, resolution, rules: rulesOf(flags) },
    onPlan: (plan) => describePlan(plan).forEach(tell),
  });
  const weighed = weighAndDescribe(table, settings);
  tell(`${origin}: ${weighed.description}.`);
  for (const warning of [...warnings, ...weighed.warnings]) tell(`warning: ${warning}`);
  const rules = resolveRules(weighed.dataset, settings.rules);
  if (rules && weighed.dataset.setAside) {
    throw new InputError(
      "A model with rules cannot leave rows out by --top-rows. Use --drop-rows.",
    );
  }
  const [instance, comment] = problemOf(weighed.dataset, settings);
  await writeTo(output, [comment, toLpText(instance, models[model], { symmetry, rules })]);
}

/** The instance whose least cost is sought, and a comment on what that cost then means. */
function problemOf(
  { instance }: Dataset,
  { objective, resolution }: ObjectiveFlags,
): [Instance, string] {
  if (objective === "efficacy") {
    throw new InputError(
      "Efficacy is a ratio, which no linear model can hold. Add --objective edits, or use solve.",
    );
  }
  if (objective !== "modularity") return [atResolution(instance, resolution), ""];
  const weighted = modularityInstance(instance, resolution);
  const total = weighted.size.subarray(0, instance.rows).reduce((sum, degree) => sum + degree, 0);
  return [weighted, `\\ Modularity = (${positiveWeight(weighted)} - cost) / ${total ** 2 || 1}\n`];
}
