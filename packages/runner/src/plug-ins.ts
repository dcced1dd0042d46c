// From a name or a module's address to the code, on the thread that runs it.
import { InputError } from "@bicluster/core";
import { bellows, type CutFamily, grid, ladder, square, weave } from "@bicluster/cuts";
import type { Backend } from "@bicluster/lp";
import type { Method, MethodName } from "@bicluster/solver";
import { toFault } from "./fault.js";
import type { Choice } from "./protocol.js";

export async function loadMethod(choice: Choice): Promise<MethodName | Method> {
  if (choice.url === undefined) return choice.name as MethodName;
  const method = await defaultExport(choice);
  if (typeof method !== "function") {
    throw new InputError(
      `${choice.name} exports no method. Make its default export a function (instance, options) that returns a solution.`,
    );
  }
  // A result names a method by its function's name, and the path says more than "default".
  const named: Method = (instance, options) => method(instance, options);
  return Object.defineProperty(Object.assign(named, method), "name", { value: choice.name });
}

export async function loadBackend(choice: Choice): Promise<Backend> {
  if (choice.url === undefined) {
    return choice.name === "glpk"
      ? (await import("@bicluster/lp-glpk")).loadGlpk()
      : (await import("@bicluster/lp-highs")).loadHighs();
  }
  const source = await defaultExport(choice);
  const backend = typeof source === "function" ? await source() : source;
  if (typeof backend?.createModel === "function" && typeof backend.name === "string")
    return backend;
  throw new InputError(
    `${choice.name} exports no back end. Make its default export a function that resolves to { name, createModel }.`,
  );
}

export function familiesNamed(names: readonly string[]): CutFamily[] {
  const families = [square, ladder, bellows, grid, weave];
  const known = families.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return families.filter(({ name }) => names.includes(name));
  throw new InputError(
    `There is no cut family "${unknown}". Use some of ${known.join(", ")}; for one of your own, call branchAndCut from a method in a module.`,
  );
}

async function defaultExport({ name, url }: Choice): Promise<unknown> {
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ `${url}`)).default;
  } catch (error) {
    const fault = toFault(error);
    throw new InputError(
      `Cannot load ${name} (${fault.name}: ${fault.message}). It must be a JavaScript module whose imports are installed beside it.`,
    );
  }
}
