import { type Command, InvalidArgumentError, Option } from "commander";
import { defaultDataFolder } from "./data/public-files.js";
import { goals } from "./goals.js";

export function positive(text: string): number {
  if (!(Number(text) > 0 && Number(text) < Infinity))
    throw new InvalidArgumentError("Give a number above 0.");
  return Number(text);
}

export function positives(list: string): number[] {
  return list.split(",").map(positive);
}

export function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
}

export function filterOption(): Option {
  return new Option("--filter <regex>", "only the lines whose file and options match").argParser(
    (text) => {
      try {
        return new RegExp(text);
      } catch (error) {
        throw new InvalidArgumentError(`${error}.`);
      }
    },
  );
}

export function seedsOption(fallback: number): Option {
  return new Option("--seeds <n>", "run seeds 1 to n").argParser(count).default(fallback);
}

export function methodOption(fallback: string): Option {
  return new Option("--method <name>", "a method, or ./file.js with your own").default(fallback);
}

export function backendOption(): Option {
  return new Option("--backend <name>", "highs, glpk, or ./file.js with your own").default("highs");
}

export function dataOption(): Option {
  return new Option("--data <folder>", "where public files are found, or downloaded to")
    .env("BICLUSTER_DATA")
    .default(defaultDataFolder(), "bicluster in the user's cache folder");
}

/** Adds the argument and the options that choose lines of a reference table. */
export function withSelection(command: Command): Command {
  return command
    .argument("<table>", "the name of a table in apps/bench/tables, or the path of your own")
    .addOption(filterOption())
    .addOption(dataOption())
    .addOption(
      new Option("--objective <name>", "where the table's columns do not say").choices(
        Object.keys(goals),
      ),
    )
    .option("--options <flags>", "more flags of `solve`, under which the table's values hold")
    .option("--vary <flags>", 'flags that pose another problem than the table\'s, such as "-k 2"');
}
