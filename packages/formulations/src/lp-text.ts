import { denseWeights, type Instance, positiveWeight } from "@bicluster/core";
import type { Formulation, ModelOptions } from "./formulation.js";
import { LARGEST_EXPORTED, refuseAbove } from "./model-size.js";
import { underRules } from "./rule-constraints.js";

/** Some readers limit a line's length. */
const TERMS_IN_LINE = 5;

/** The model in CPLEX LP format, with the instance's own weights. Its optimum is the least cost. */
export function toLpText(
  instance: Instance,
  formulation: Formulation,
  options?: ModelOptions,
): string {
  refuseAbove(LARGEST_EXPORTED, instance, formulation, options);
  const program = underRules(formulation.build(instance, options), instance, options?.rules);
  const names = program.variables.map(({ name }) => name);
  const weights = denseWeights(instance);
  const objective = program.variables.flatMap(({ name, pair }) =>
    pair === undefined ? [] : term(-weights[pair], name),
  );
  // Not every reader takes a constant in the objective, so a variable fixed at 1 carries it.
  const lines = [
    `\\ Bicluster editing of ${instance.rows} rows and ${instance.columns} columns, model ${formulation.name}`,
    "Minimize",
    ` cost: ${wrap([term(positiveWeight(instance), "one"), ...objective])}`,
    "Subject To",
    " constant: one = 1",
  ];
  let count = 0;
  for (const { indices = [], coefficients, lower, upper } of program.constraints()) {
    const terms = Array.from(indices, (index, at) => term(coefficients?.[at] ?? 1, names[index]));
    lines.push([` c${++count}:`, wrap(terms), lower === upper ? "=" : "<=", upper].join(" "));
  }
  if (names.length > 0) lines.push("Binary", ` ${wrap(names)}`);
  lines.push("End", "");
  return lines.join("\n");
}

function term(coefficient: number, name: string): string {
  const size = Math.abs(coefficient);
  return `${coefficient < 0 ? "-" : "+"} ${size === 1 ? "" : `${size} `}${name}`;
}

function wrap(terms: readonly string[]): string {
  const lines: string[] = [];
  for (let at = 0; at < terms.length; at += TERMS_IN_LINE) {
    lines.push(terms.slice(at, at + TERMS_IN_LINE).join(" "));
  }
  return lines.join("\n   ");
}
