import { Command } from "commander";
import { count, dataOption, filterOption, seedsOption } from "../options.js";
import { countAlarms } from "./chance.js";
import { scoreAgainstClasses } from "./known-classes.js";

export function qualityCommand(): Command {
  const classes = new Command("classes")
    .description("the presets against known classes, beside scikit-learn")
    .addOption(filterOption())
    .addOption(dataOption())
    .addOption(seedsOption(1))
    .option("--python <program>", "a Python that has scikit-learn", "/usr/bin/python3")
    .option("--no-rivals", "leave scikit-learn out")
    .action(scoreAgainstClasses);
  const chance = new Command("chance")
    .description("how often --significance finds structure in noise, and in planted tables")
    .option("--tables <n>", "noise tables of each kind", count, 200)
    .addOption(filterOption())
    .action(({ tables, filter }) => countAlarms(tables, filter));
  return new Command("quality")
    .description("whether the answers mean something")
    .addCommand(classes.exitOverride(), { isDefault: true })
    .addCommand(chance.exitOverride());
}
