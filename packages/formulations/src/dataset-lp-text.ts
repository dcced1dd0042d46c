import {
  atResolution,
  type Dataset,
  InputError,
  modularityInstance,
  type Objective,
  positiveWeight,
  type Rules,
  resolveRules,
} from "@bicluster/core";
import type { Formulation, ModelOptions } from "./formulation.js";
import { toLpText } from "./lp-text.js";

/** What is sought, as `solve` takes it. */
export interface DatasetModelOptions extends Pick<ModelOptions, "symmetry"> {
  readonly objective?: Objective;
  readonly resolution?: number;
  readonly rules?: Rules<string>;
}

/** `toLpText` for a data set. Under modularity, the first line says how the optimum gives Q. */
export function datasetToLpText(
  dataset: Dataset,
  formulation: Formulation,
  { objective, resolution, symmetry, rules: byLabel }: DatasetModelOptions = {},
): string {
  if (!dataset?.instance) {
    throw new InputError("This is no data set. Give one, or give an instance to toLpText.");
  }
  const { instance, setAside } = dataset;
  const options = { symmetry, rules: resolveRules(dataset, byLabel) };
  if (options.rules && setAside) {
    throw new InputError(
      "A model with rules cannot leave rows out by --top-rows. Use --drop-rows.",
    );
  }
  if (objective === "efficacy") {
    throw new InputError(
      "Efficacy is a ratio, which no linear model can hold. Add --objective edits, or use solve.",
    );
  }
  if (objective !== "modularity")
    return toLpText(atResolution(instance, resolution), formulation, options);
  const weighted = modularityInstance(instance, resolution);
  const total = weighted.size.subarray(0, instance.rows).reduce((sum, degree) => sum + degree, 0);
  const formula = `\\ Modularity = (${positiveWeight(weighted)} - cost) / ${total ** 2 || 1}\n`;
  return formula + toLpText(weighted, formulation, options);
}
