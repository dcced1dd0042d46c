import {
  checkTable,
  type Dataset,
  edgeCount,
  InputError,
  type Instance,
  type Table,
  type WeighOptions,
} from "@bicluster/core";
import { applyRule } from "./apply-rule.js";
import { type Census, takeCensus } from "./census.js";
import { chooseEdgeRule, type EdgeRule } from "./edge-rule.js";
import { weighingOf } from "./options.js";
import { applySteps } from "./steps/apply-steps.js";
import { counted, grouped } from "./wording.js";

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
