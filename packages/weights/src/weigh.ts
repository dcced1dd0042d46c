import {
  buildInstance,
  checkTable,
  type Dataset,
  edgeCount,
  InputError,
  type Instance,
  type Table,
  type WeighOptions,
} from "@bicluster/core";
import { type Census, takeCensus } from "./census.js";
import { chooseEdgeRule, type EdgeRule } from "./edge-rule.js";
import { weighingOf } from "./options.js";
import type { Rows } from "./rows.js";
import { applySteps } from "./steps/apply-steps.js";
import { counted, grouped, placeOf } from "./wording.js";

/** Sums of weights must stay finite. */
const LARGEST_WEIGHT = 1e100;

export interface Weighed {
  readonly dataset: Dataset;
  /** The size, the number of edges and the rule, in a few words. */
  readonly description: string;
  /** What the user should check. */
  readonly warnings: string[];
}

/** Turns a table's values into the weights of an instance. */
export function weigh(table: Table, options: WeighOptions = {}): Dataset {
  return weighAndDescribe(table, options).dataset;
}

export function weighAndDescribe(table: Table, options: WeighOptions = {}): Weighed {
  checkTable(table);
  const weighing = weighingOf(options);
  const { rows, steps } = applySteps(table, options);
  const census = takeCensus(rows);
  if (options.weighted && options.objective === "modularity" && census.least < 0) {
    throw new InputError(
      `Modularity takes no negative value, and the least is ${census.least}. ` +
        "Give --no-weighted, or choose another objective.",
    );
  }
  const rule = chooseEdgeRule(rows, census, options);
  const instance = applyRule(table, rows, rule, options);
  const { rowLabels, columnLabels } = table;
  const { missing } = census;
  const missingAs = options.missing === "absent" ? "non-edges" : "free";
  const gaps = missing > 0 ? `, ${grouped(missing)} missing (${missingAs})` : "";
  const size = `${grouped(instance.rows)} × ${grouped(instance.columns)}`;
  const { threshold } = rule;
  const dataset = { instance, rowLabels, columnLabels, missing, threshold, table, weighing };
  const after = steps.length > 0 ? `${steps.join(", ")}; ` : "";
  return {
    dataset: rows.setAside ? { ...dataset, setAside: rows.setAside } : dataset,
    description: `${size}, ${counted(edgeCount(instance), "edge")}${gaps}; ${after}${rule.description}`,
    warnings: warningsAbout(instance, census, rule, options),
  };
}

function applyRule(table: Table, rows: Rows, rule: EdgeRule, options: WeighOptions): Instance {
  const { rowCount, columnCount, reader } = rows;
  const { columns, values } = reader;
  const { weigh } = rule;
  const missingWeight = options.missing === "absent" ? -(rule.absentCost || 1) : 0;
  // Where only the rows set aside are unlisted, a price keeps them out of every bicluster.
  const keepsOut = rows.setAside !== undefined && table.values.layout === "dense";
  const absentCost = keepsOut ? rule.absentCost || 1 : rule.absentCost;
  return buildInstance({ rows: rowCount, columns: columnCount, absentCost }, (add) => {
    for (let row = 0; row < rowCount; row++) {
      const count = reader.read(row);
      for (let at = 0; at < count; at++) {
        const weight = Number.isNaN(values[at]) ? missingWeight : weigh(values[at]);
        // Most cells equal the background, which an instance does not list.
        if (weight === -absentCost) continue;
        if (Math.abs(weight) > LARGEST_WEIGHT) throw tooLarge(table, row, columns[at], values[at]);
        add(row, columns[at], weight);
      }
    }
  });
}

function tooLarge(table: Table, row: number, column: number, value: number): InputError {
  return new InputError(
    `${placeOf(table, row, column)}: ${value} is too large to be a weight. Replace it, or leave out --weighted.`,
  );
}

function warningsAbout(
  instance: Instance,
  census: Census,
  { threshold, absentCost }: EdgeRule,
  { weighted, objective }: WeighOptions,
): string[] {
  const edges = edgeCount(instance);
  if (edges === 0) {
    const remedy =
      threshold === null || census.present === 0
        ? ""
        : ` The largest value is ${census.greatest}; give a lower --threshold.`;
    return [`No edge is left, so every row and column stands alone.${remedy}`];
  }
  const allCanJoin =
    threshold !== null &&
    !(weighted && objective === "modularity") &&
    (absentCost === 0 || edges + census.missing === instance.rows * instance.columns) &&
    !instance.weight.some((weight) => weight < 0);
  return allCanJoin
    ? ["No pair costs anything to add, so all can join. Give a higher --threshold."]
    : [];
}
