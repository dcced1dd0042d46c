import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "@bicluster/core";
import type { Backend } from "@bicluster/lp";

/** The default export of a plug-in's file. */
export async function loadPlugIn<PlugIn>(path: string): Promise<PlugIn> {
  const loaded = await import(pathToFileURL(resolve(path)).href).catch((error: Error) => {
    throw new InputError(`Cannot load ${path}: ${error.message}. Give a name, or a module's path.`);
  });
  return loaded.default;
}

/** For the experiments that call a method on their own thread. */
export async function loadBackend(name: string = "highs"): Promise<Backend> {
  if (name === "highs") return (await import("@bicluster/lp-highs")).loadHighs();
  if (name === "glpk") return (await import("@bicluster/lp-glpk")).loadGlpk();
  return (await loadPlugIn<() => Promise<Backend>>(name))();
}
