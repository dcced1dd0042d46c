import { createResult, type Dataset, InputError, type Result, toPartition } from "@bicluster/core";
import { boundFaults, type Challenger, challengeBounds } from "./bound-faults.js";
import { recountModularity } from "./recount-modularity.js";
import { ruleFaults, setAsideFaults } from "./rule-faults.js";
import { significanceFaults } from "./significance-faults.js";
import { isClose } from "./tolerance.js";

/** These are differences of numbers near 1, so their errors are not relative to themselves. */
const DIFFERENCES = ["gap", "modularity"];

/**
 * Everything in a result that is not true of the data set, one sentence each. Given `solve`, it
 * also searches briefly for a partition that beats the result's bound.
 */
export async function findFaults(
  dataset: Dataset,
  claimed: Result,
  solve?: Challenger,
): Promise<string[]> {
  if (!dataset?.instance || !claimed?.instance || !Array.isArray(claimed.biclusters)) {
    throw new InputError(
      "findFaults takes a data set and then a result. Give both, in that order.",
    );
  }
  const shape = differences(claimed.instance, dataset.instance, ["rows", "columns"]);
  if (shape.length > 0) return shape;
  try {
    const faults = [
      ...countFaults(dataset, claimed),
      ...ruleFaults(dataset, claimed),
      ...setAsideFaults(dataset, claimed),
      ...boundFaults(claimed),
      ...significanceFaults(claimed),
    ];
    return faults.length > 0 || !solve ? faults : await challengeBounds(dataset, claimed, solve);
  } catch (error) {
    if (error instanceof InputError) return [error.message];
    throw error;
  }
}

function countFaults(dataset: Dataset, claimed: Result): string[] {
  const { instance } = dataset;
  const { objective, biclusters, resolution = 1, modularityBound } = claimed;
  if ((objective === "modularity") !== (modularityBound !== undefined)) {
    return [`objective is ${objective}, but modularityBound is ${modularityBound ?? "missing"}.`];
  }
  const actual = createResult(dataset, {
    ...claimed,
    partition: toPartition(instance, biclusters),
  });
  const hasModularity = objective === "modularity" || claimed.modularity !== undefined;
  const modularity = hasModularity
    ? recountModularity(instance, biclusters, resolution)
    : undefined;
  return [
    ...differences(claimed.instance, actual.instance, ["edges", "missing", "threshold"]),
    ...labelFaults("rowLabels", claimed, actual),
    ...labelFaults("columnLabels", claimed, actual),
    ...differences(claimed, actual, ["cost", "added", "removed", "efficacy", "gap"]),
    ...differences(claimed, { modularity }, ["modularity"]),
  ];
}

type Figures<Name extends string> = Partial<Record<NoInfer<Name>, number | null>>;

function differences<Name extends string>(
  claimed: Figures<Name>,
  actual: Figures<Name>,
  names: readonly Name[],
): string[] {
  return names.flatMap((name) => {
    const [said, found] = [claimed[name], actual[name]];
    const agree =
      typeof said === "number" && typeof found === "number"
        ? isClose(said, found, DIFFERENCES.includes(name) ? 1 : 0)
        : said === found;
    return agree ? [] : [`${name} is ${said} in the result, but ${found} by the data.`];
  });
}

function labelFaults(
  side: "rowLabels" | "columnLabels",
  claimed: Result,
  actual: Result,
): string[] {
  const [said, found] = [claimed[side], actual[side]];
  if (said.length !== found.length)
    return [`${side} has ${said.length} labels, but the data has ${found.length}.`];
  const at = said.findIndex((label, k) => label !== found[k]);
  return at < 0
    ? []
    : [`${side}[${at}] is "${said[at]}" in the result, but "${found[at]}" in the data.`];
}
