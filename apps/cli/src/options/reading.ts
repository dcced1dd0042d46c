import { type Format, formatNames, type ReadOptions, type Threshold } from "@bicluster/io";
import { type Command, Option } from "commander";
import { csvList, numberWhere, oneOf, wholeNumber } from "./parsers.js";

/** Other names that people know the formats by. */
const formatAliases: ReadonlyMap<string, Format> = new Map([
  ["csv", "table"],
  ["tsv", "table"],
  ["edges", "edge-list"],
  ["edgelist", "edge-list"],
  ["mtx", "matrix-market"],
  ["basket", "baskets"],
  ["biforce", "bi-force"],
  ["ucinet", "dl"],
]);

const separatorNames: ReadonlyMap<string, string> = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["comma", ","],
  ["semicolon", ";"],
  ["space", " "],
]);

export function formatParser<Name extends Format>(names: readonly Name[]): (text: string) => Name {
  return (text) => oneOf(names)(formatAliases.get(text.toLowerCase()) ?? text);
}

function parseThreshold(text: string): Threshold {
  if (text === "q25" || text === "median" || text === "q75") return text;
  return numberWhere(() => true, "a number, q25, median or q75")(text);
}

function edgeOptions(): Option[] {
  return [
    new Option("--transform <name>", "log takes log2(1 + value); or none").argParser(
      oneOf(["log", "none"]),
    ),
    new Option("--top-rows <n>", "only the n rows of highest variance count").argParser(
      wholeNumber(1),
    ),
    new Option("--center <what>", "subtract the means of rows, columns, both or none").argParser(
      oneOf(["rows", "columns", "both", "none"]),
    ),
    new Option("--scale <what>", "divide by the standard deviation of rows, all or none").argParser(
      oneOf(["rows", "all", "none"]),
    ),
    new Option(
      "--threshold <x>",
      "an edge is a value ≥ x: a number, q25, median or q75 (default: above 0 for 0/1 data and sparse counts, else the median)",
    ).argParser(parseThreshold),
    new Option("--weighted", "a pair weighs its value minus the threshold, by default 0"),
    new Option("--no-weighted", "a pair is an edge or none, whatever a preset says"),
    new Option(
      "--missing <rule>",
      "a missing value is free either way (ignore, the default) or a non-edge (absent)",
    ).argParser(oneOf(["ignore", "absent"])),
  ];
}

function moreLabels(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...csvList(text)];
}

function layoutOptions(): Option[] {
  return [
    new Option("--format <name>", formatNames.join(", ")).argParser(formatParser(formatNames)),
    new Option("--header", "the first row names the columns"),
    new Option("--no-header", "the first row is data"),
    new Option("--label-columns <n>", "how many leading columns hold labels").argParser(
      wholeNumber(0),
    ),
    new Option("--separator <text>", "tab, comma, semicolon, space or any text").argParser(
      (text) => separatorNames.get(text) ?? text,
    ),
    new Option(
      "--sheet <name>",
      "a workbook's sheet, by name or number (default: the first with a table)",
    ),
    new Option("--transpose", "swap rows and columns"),
    new Option("--skip <lines>", "pass over lines at the top of a table").argParser(wholeNumber(0)),
    new Option("--decimal <mark>", "point or comma").argParser(oneOf(["point", "comma"])),
    new Option("--blank <meaning>", "an empty cell is zero or missing").argParser(
      oneOf(["zero", "missing"]),
    ),
    new Option("--encoding <name>", "such as utf-8, windows-1251 or shift_jis"),
    new Option(
      "--rows-from <column>",
      "in a list of pairs or records, the column that names the rows, by name or number",
    ),
    new Option("--columns-from <column>", "the column that names the columns"),
    new Option("--values-from <column>", "the column of values, or none to count each line as 1"),
    new Option(
      "--repeats <rule>",
      "a repeated pair keeps its largest value (max, the default) or the sum",
    ).argParser(oneOf(["max", "sum"])),
    new Option(
      "--drop-rows <labels>",
      "leave out these rows; the labels are one line of CSV",
    ).argParser(moreLabels),
    new Option("--drop-columns <labels>", "leave out these columns").argParser(moreLabels),
  ];
}

export function addReadingOptions(command: Command): void {
  command.optionsGroup("From values to edges:");
  for (const option of edgeOptions()) command.addOption(option);
  command.optionsGroup("Reading (each is detected unless given):");
  for (const option of layoutOptions()) command.addOption(option);
}

/** The reading options that were given, in a fixed order. */
export function readingOf(flags: ReadOptions): ReadOptions {
  const names = [...edgeOptions(), ...layoutOptions()].map(
    (option) => option.attributeName() as keyof ReadOptions,
  );
  return Object.fromEntries(
    names.flatMap((name) => (flags[name] === undefined ? [] : [[name, flags[name]]])),
  );
}
