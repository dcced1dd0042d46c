import { InputError, type Instance } from "@bicluster/core";
import { checkRun, shown } from "@bicluster/core/internal";
import type { Formulation, ModelOptions } from "./formulation.js";
import { ruleSize } from "./rule-constraints.js";

/** Variables and constraints together. Past this, a solver cannot even be stopped in good time. */
const LARGEST_SOLVED = 250_000;
/** About 150 MB of text. */
export const LARGEST_EXPORTED = 2_500_000;

/** Throws an `InputError` if `solveModel` would refuse the model. Takes constant time. */
export function checkModelSize(
  instance: Instance,
  formulation: Formulation,
  options?: ModelOptions,
): void {
  refuseAbove(LARGEST_SOLVED, instance, formulation, options);
}

export function refuseAbove(
  limit: number,
  instance: Instance,
  formulation: Formulation,
  options: ModelOptions = {},
): void {
  const { symmetry = "none" } = options;
  if (!["none", "ordered", "representative"].includes(symmetry)) {
    throw new InputError(`symmetry is "${symmetry}". Give none, ordered or representative.`);
  }
  checkRun(instance, options);
  if (typeof formulation?.build !== "function") {
    throw new InputError(
      `The formulation is ${shown(formulation)}. Give p4, k1, k2 or one of your own.`,
    );
  }
  const [own, added] = [formulation.size(instance, options), ruleSize(instance, options.rules)];
  const variables = own.variables + added.variables;
  const constraints = own.constraints + added.constraints;
  if (variables + constraints <= limit) return;
  const count = (value: number): string => value.toLocaleString("en-US");
  throw new InputError(
    `The ${formulation.name} model of ${count(instance.rows)} × ${count(instance.columns)} has ` +
      `up to ${count(variables)} variables and ${count(constraints)} constraints, and the limit ` +
      `is ${count(limit)} together. Solve it with the method auto, or branch-and-price.`,
  );
}
