import { InputError, type Rules } from "@bicluster/core";
import { shown } from "@bicluster/core/internal";
import type { Method } from "../method.js";
import {
  checkParameter,
  type MethodParameters,
  type ParameterName,
  parameterTable,
} from "./parameters.js";
import { type MethodEntry, type MethodName, methodEntries, methodNames } from "./table.js";

export interface Chosen {
  readonly name: string;
  readonly run: Method;
  /** A quick heuristic that an objective may run first. */
  readonly warmUp?: Method;
}

/** Looks a method up, and refuses at once what it cannot do. */
export function chooseMethod(
  method: MethodName | Method,
  parameters: MethodParameters,
  rules: Rules<unknown> | undefined,
): Chosen {
  if (typeof method === "function") return { name: method.name || "custom", run: method };
  if (!Object.hasOwn(methodEntries, method)) {
    throw new InputError(
      `There is no method ${shown(method)}. Use one of ${methodNames.join(", ")}.`,
    );
  }
  const entry = methodEntries[method];
  if (rules && !entry.keepsRules) {
    const able = methodsThat(({ keepsRules }) => keepsRules);
    throw new InputError(`The method ${method} cannot keep rules. Use one of ${able}.`);
  }
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== undefined) checkApplies(method, name, value);
  }
  if (rules && (parameters.reduction ?? "none") !== "none") {
    throw new InputError(
      `The reduction ${parameters.reduction} does not hold under rules. Leave it out.`,
    );
  }
  return {
    name: method,
    run: entry.run,
    warmUp: entry.searches ? methodEntries.search.run : undefined,
  };
}

function checkApplies(method: MethodName, name: string, value: unknown): void {
  if (!Object.hasOwn(parameterTable, name)) {
    const known = Object.keys(parameterTable).join(", ");
    throw new InputError(`There is no parameter "${name}". The parameters are ${known}.`);
  }
  const takes = ({ parameters }: MethodEntry): boolean =>
    parameters.includes(name as ParameterName);
  if (!takes(methodEntries[method])) {
    throw new InputError(
      `The method ${method} has no parameter ${name}. It applies to ${methodsThat(takes)}.`,
    );
  }
  checkParameter(name as ParameterName, value);
}

function methodsThat(test: (entry: MethodEntry) => boolean): string {
  return methodNames.filter((name) => test(methodEntries[name])).join(", ");
}
