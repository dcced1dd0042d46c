import {
  type Dataset,
  InputError,
  type Instance,
  positiveWeight,
  type Random,
  type Table,
  type WeighOptions,
} from "@bicluster/core";
import { kindOf, weigh } from "@bicluster/weights";
import { keepDegrees } from "./keep-degrees.js";
import { keepRows } from "./keep-rows.js";
import { keepTotals } from "./keep-totals.js";

/** Makes data sets that are like a given one in everything but its biclusters. */
export interface Shuffler {
  /** Each row's values, each member's number of edges, or each member's total count. */
  readonly keeps: "row values" | "degrees" | "totals";
  shuffle(random: Random): Dataset;
}

/** Chooses the null model of the data's field. Measurements are weighed anew, as the data was. */
export function shufflerFor(dataset: Dataset): Shuffler {
  if (!dataset?.instance?.start) {
    throw new InputError("This is no data set. Give one from weigh or readDataset.");
  }
  const { instance, table, weighing = {} } = dataset;
  if (table && isMeasured(table, weighing)) {
    return { keeps: "row values", shuffle: (random) => weigh(keepRows(table, random), weighing) };
  }
  const withEdges = (edges: Instance): Dataset => ({
    ...dataset,
    instance: edges,
    table: undefined,
  });
  if (weighing.weighted && weighing.objective === "modularity" && holdsCounts(instance)) {
    return { keeps: "totals", shuffle: (random) => withEdges(keepTotals(dataset, random)) };
  }
  return { keeps: "degrees", shuffle: (random) => withEdges(keepDegrees(instance, random)) };
}

function isMeasured(table: Table, weighing: WeighOptions): boolean {
  const { center = "none", scale = "none", weighted, objective } = weighing;
  if (objective === "modularity") return false;
  if (center !== "none" || scale !== "none") return true;
  const { kind } = kindOf(table);
  return kind === "measurements" || (weighted === true && kind === "other");
}

function holdsCounts(instance: Instance): boolean {
  return Number.isSafeInteger(positiveWeight(instance)) && instance.weight.every(Number.isInteger);
}
