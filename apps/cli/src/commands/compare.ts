import { InputError } from "@bicluster/core";
import { type Agreement, type Comparison, compare, figure } from "@bicluster/insight";
import { readResultOrClasses } from "@bicluster/io";
import type { Command } from "commander";
import { loadResult, nameOf, readBytes, STANDARD_INPUT } from "../input.js";
import { command, option } from "../options/option.js";
import { print, warn } from "../output/terminal.js";

interface Flags {
  readonly json?: boolean;
  readonly classesFrom?: string;
}

const HELP = `
Rows and columns are matched by label. Each measure is 1 for full agreement.
  ARI         the adjusted Rand index: 0 is what chance gives
  NMI         normalised mutual information
  consensus   how well the biclusters' cells overlap, matched one to one

Examples:
  bicluster compare seed1.json seed2.json
  bicluster compare result.json diagnoses.csv
  bicluster compare result.json details.csv --classes-from tissue`;

export const compareCommand: Command = command(
  "compare",
  option("--classes-from <column>", "the CSV's column that holds the classes, by name"),
  option("--json", "print the measures as JSON"),
)
  .description("measure how far a result agrees with another, or with known classes")
  .argument("<result>", "a result as JSON; - reads standard input")
  .argument("<other>", "another result, or a CSV of label,class")
  .addHelpText("after", HELP)
  .action(compareFiles);

async function compareFiles(first: string, second: string, flags: Flags): Promise<void> {
  if (first === STANDARD_INPUT && second === STANDARD_INPUT) {
    throw new InputError("Standard input can hold one of the two, not both. Name a file.");
  }
  const result = await loadResult(first);
  const name = nameOf(second);
  const other = readResultOrClasses(await readBytes(second), { name, column: flags.classesFrom });
  const comparison = compare(result, other);
  const { matched, ...measures } = comparison;
  const given =
    "rowLabels" in other ? other.rowLabels.length + other.columnLabels.length : other.length;
  const unknown = given - matched.rows - matched.columns;
  if (unknown > 0) warn(`${nameOf(first)} lacks ${unknown} of the ${given} labels in ${name}.`);
  await print(flags.json ? [`${JSON.stringify(measures, null, 2)}\n`] : describe(comparison));
}

function describe({ rows, columns, consensus, matched }: Comparison): string[] {
  const side = (agreement: Agreement | null, count: number): string =>
    agreement
      ? `ARI ${agreement.ari.toFixed(4)}, NMI ${agreement.nmi.toFixed(4)} (${figure(count)} matched)`
      : "no label in common";
  return [
    `rows        ${side(rows, matched.rows)}\n`,
    `columns     ${side(columns, matched.columns)}\n`,
    `consensus   ${consensus?.toFixed(4) ?? "needs groups that have both rows and columns"}\n`,
  ];
}
