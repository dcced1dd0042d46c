import { type Format, formatNames, type ReadOptions, type Threshold } from "@bicluster/io";
import type { Option } from "commander";
import { givenOf, group, option } from "./option.js";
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

const edgeOptions = group("From values to edges:", [
  option("--transform <name>", "log takes log2(1 + value); or none", oneOf(["log", "none"])),
  option("--top-rows <n>", "only the n rows of highest variance count", wholeNumber(1)),
  option(
    "--center <what>",
    "subtract the means of rows, columns, both or none",
    oneOf(["rows", "columns", "both", "none"]),
  ),
  option(
    "--scale <what>",
    "divide by the standard deviation of rows, all or none",
    oneOf(["rows", "all", "none"]),
  ),
  option(
    "--threshold <x>",
    "an edge is a value ≥ x: a number, q25, median or q75 (default: above 0 for 0/1 data and sparse counts, else the median)",
    parseThreshold,
  ),
  option("--weighted", "a pair weighs its value minus the threshold, by default 0"),
  option("--no-weighted", "a pair is an edge or none, whatever a preset says"),
  option(
    "--missing <rule>",
    "a missing value is free either way (ignore, the default) or a non-edge (absent)",
    oneOf(["ignore", "absent"]),
  ),
]);

const layoutOptions = group("Reading (each is detected unless given):", [
  option("--format <name>", formatNames.join(", "), formatParser(formatNames)),
  option("--header", "the first row names the columns"),
  option("--no-header", "the first row is data"),
  option("--label-columns <n>", "how many leading columns hold labels", wholeNumber(0)),
  option(
    "--separator <text>",
    "tab, comma, semicolon, space or any text",
    (text) => separatorNames.get(text) ?? text,
  ),
  option(
    "--sheet <name>",
    "a workbook's sheet, by name or number (default: the first with a table)",
  ),
  option("--transpose", "swap rows and columns"),
  option("--skip <lines>", "pass over lines at the top of a table", wholeNumber(0)),
  option("--decimal <mark>", "point or comma", oneOf(["point", "comma"])),
  option("--blank <meaning>", "an empty cell is zero or missing", oneOf(["zero", "missing"])),
  option("--encoding <name>", "such as utf-8, windows-1251 or shift_jis"),
  option(
    "--rows-from <column>",
    "in a list of pairs or records, the column that names the rows, by name or number",
  ),
  option("--columns-from <column>", "the column that names the columns"),
  option("--values-from <column>", "the column of values, or none to count each line as 1"),
  option(
    "--repeats <rule>",
    "a repeated pair keeps its largest value (max, the default) or the sum",
    oneOf(["max", "sum"]),
  ),
  option("--drop-rows <labels>", "leave out these rows; the labels are one line of CSV", csvList),
  option("--drop-columns <labels>", "leave out these columns", csvList),
]);

export const readingOptions: Option[] = [...edgeOptions, ...layoutOptions];

export function readingOf(flags: ReadOptions): ReadOptions {
  return givenOf(flags, readingOptions);
}
