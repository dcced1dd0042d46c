import { fileURLToPath } from "node:url";
import { locate } from "@bicluster/runner/platform";
import { type MethodName, type MethodParameters, methodTable } from "@bicluster/solver";
import type { BatchOptions } from "./batch-options.js";
import { digestOf, digestOfFile } from "./data-files.js";
import type { Settings } from "./line.js";

/**
 * Every option that shapes a run of `method`, as its line records them. A start and a plug-in stand
 * there as their digests, so that a changed one makes another run.
 */
export async function settingsOf(
  method: string,
  { solving = {}, reading }: BatchOptions,
): Promise<Settings> {
  const {
    objective = solving.preset ? undefined : "edits",
    backend = "highs",
    families,
    start,
    ...rest
  } = solving;
  const modules = [method, backend].map(locate).filter(({ url }) => url?.startsWith("file:"));
  const digests = modules.map(async ({ name, url }) => [
    name,
    await digestOfFile(fileURLToPath(`${url}`)),
  ]);
  return {
    objective,
    backend: `${backend}`,
    ...rest,
    parameters: parametersFor(method, solving.parameters),
    families: families?.map((family) => (typeof family === "string" ? family : family.name)).sort(),
    start: start && digestOf(JSON.stringify(start)),
    plugIns: modules.length > 0 ? Object.fromEntries(await Promise.all(digests)) : undefined,
    ...reading,
  };
}

/** Those that the method takes. A module takes any. */
export function parametersFor(
  method: string,
  given: MethodParameters = {},
): MethodParameters | undefined {
  const taken: readonly string[] | undefined = methodTable[method as MethodName]?.parameters;
  const own = Object.entries(given).filter(([name]) => taken?.includes(name) ?? true);
  return own.length > 0 ? Object.fromEntries(own) : undefined;
}
