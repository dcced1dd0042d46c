// The options of `bicluster solve` that the bench must understand to check an answer.
import { parseArgs } from "node:util";
import type { Rules } from "@bicluster/core";
import type { ReadOptions } from "@bicluster/io";

const readingFlags = ["threshold", "missing", "format", "transform", "top-rows", "center", "scale"];
const limitFlags = ["min-rows", "max-rows", "min-columns", "max-columns"];

/** The rules that the bench checks by itself. */
export type CountedRules = Omit<Rules, "together" | "apart">;

interface Flags {
  readonly reading: ReadOptions;
  readonly rules: CountedRules;
  readonly resolution?: number;
}

/** Flags that change neither the instance nor these rules are passed over. */
export function parseFlags(flags: readonly string[]): Flags {
  const typed = (type: "string" | "boolean", names: readonly string[]): object =>
    Object.fromEntries(names.map((name) => [name, { type }]));
  const { values } = parseArgs({
    args: [...flags],
    strict: false,
    options: {
      ...typed("string", [...readingFlags, ...limitFlags, "resolution"]),
      ...typed("boolean", ["weighted", "transpose", "assign-all"]),
      "max-biclusters": { type: "string", short: "k" },
    },
  });
  const pick = (names: readonly string[]): object =>
    Object.fromEntries(
      Object.entries(values)
        .filter(([name]) => names.includes(name))
        .map(([name, value]) => [
          name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
          typeof value === "string" && !Number.isNaN(Number(value)) ? Number(value) : value,
        ]),
    );
  return {
    reading: pick([...readingFlags, "weighted", "transpose"]),
    rules: pick([...limitFlags, "max-biclusters", "assign-all"]),
    ...pick(["resolution"]),
  };
}

export function splitFlags(text: string): string[] {
  return text.split(" ").filter(Boolean);
}
