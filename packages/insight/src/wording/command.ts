import type { Result } from "@bicluster/core";
import type { Remedy } from "../findings/types.js";

const FLAGS: Readonly<Record<string, string>> = { maxBiclusters: "-k" };
/** Left out, these are chosen by the data or the preset. Any other switch is then off. */
const NEGATABLE = ["header", "weighted"];
const SEPARATORS: ReadonlyMap<string, string> = new Map([
  ["\t", "tab"],
  [" ", "space"],
]);
/** A preset chooses these anew. The other options of a run say how to read its file. */
const WEIGHING = ["threshold", "weighted", "objective", "transform", "topRows", "center", "scale"];

/** @internal Options as they are typed after a command. */
export function flagsFor(options: object): string {
  return Object.entries(options)
    .flatMap(([name, value]): string[] => {
      const word = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      const flag = FLAGS[name] ?? `--${word}`;
      if (value === undefined) return [];
      if (name === "rules") return [flagsFor(value)];
      if (value === false) return NEGATABLE.includes(name) ? [`--no-${word}`] : [];
      if (value === true) return [flag];
      if (name === "separator" && SEPARATORS.has(value))
        return [`${flag} ${SEPARATORS.get(value)}`];
      if (!Array.isArray(value)) return [`${flag} ${shellWord(`${value}`)}`];
      const lists: unknown[][] = value.every(Array.isArray) ? value : [value];
      return lists.map((list) => `${flag} ${shellWord(list.map(listItem).join(","))}`);
    })
    .filter(Boolean)
    .join(" ");
}

/** @internal The command that tries a remedy on the file of a result. */
export function commandFor(
  { options }: Remedy,
  file: string,
  result: Result & { readonly reading?: object },
): string {
  const { preset, objective, resolution, rules, reading = {} } = result;
  const layout = Object.entries(reading).filter(([name]) => !WEIGHING.includes(name));
  const ownRules = preset === "cells" || (preset && options.preset === preset) ? {} : rules;
  const byPreset = { preset, ...(preset === "network" && reading) };
  const byOptions = {
    ...reading,
    objective: objective === "edits" ? undefined : objective,
    resolution,
  };
  const kept = preset ? byPreset : byOptions;
  const all = {
    ...Object.fromEntries(layout),
    ...(options.preset ? {} : kept),
    ...ownRules,
    ...options,
  };
  return `bicluster solve ${shellWord(file)} ${flagsFor(all)}`;
}

function listItem(item: unknown): string {
  return /[",]/.test(`${item}`) ? `"${`${item}`.replaceAll('"', '""')}"` : `${item}`;
}

function shellWord(text: string): string {
  return /^[\p{L}\d_@%+=:,./-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
