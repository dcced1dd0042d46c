import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { edgeCount, InputError, type Instance, type Objective, type Result } from "@bicluster/core";
import { readDataset } from "@bicluster/io";
import { checkAnswer, checkModularity, checkRules, ensure } from "./check.js";
import { defaultDataFolder, publicFile } from "./data/public-files.js";
import { seededFile } from "./data/seeded.js";
import { readBytes, readTsv } from "./data/tsv.js";
import { parseFlags, splitFlags } from "./flags.js";
import { type Goal, goals } from "./goals.js";
import { inApps } from "./processes.js";

/** A file and the options of `bicluster solve` that it is solved with. */
export interface Source {
  readonly path: string;
  readonly flags: readonly string[];
}

/** One line of a reference table. A figure that is not known is `NaN`. */
export interface Reference extends Source {
  /** The file as the table has it, and its options. */
  readonly name: string;
  /** The folder, and a numbered prefix such as `bc5` where the file has one. */
  readonly group: string;
  readonly shape: readonly number[];
  readonly goal: Goal;
  readonly best: number;
  readonly bound: number;
  /** How far the table's values may be off, as they are rounded or cut. */
  readonly tolerance: number;
}

export interface Selection {
  readonly filter?: RegExp;
  readonly data?: string;
  readonly objective?: Objective;
  /** Options for every line, under which the table's values hold. */
  readonly options?: string;
  /** Options for every line that pose another problem, so the table's values are set aside. */
  readonly vary?: string;
}

/** The chosen lines of a table. A file that cannot be had is named on standard error, and left out. */
export async function readReferences(table: string, selection: Selection): Promise<Reference[]> {
  const { filter = /./, data = defaultDataFolder(), options = "", vary } = selection;
  const builtIn = inApps(`bench/tables/${table}.tsv`);
  const isBuiltIn = /^[\w-]+$/.test(table) && existsSync(builtIn);
  const lines = await readTsv(isBuiltIn ? builtIn : table);
  const { goal, column } = goalOf(table, Object.keys(lines[0] ?? {}), selection.objective);
  const decimals = lines.map((line) => line[column].split(".")[1]?.length ?? 0);
  const tolerance = goal === goals.edits ? 0 : 10 ** -Math.max(goal.digits, ...decimals);
  const nameOf = (line: Record<string, string>): string =>
    `${line.file} ${line.options ?? ""}`.trim();
  const chosen = lines.filter((line) => filter.test(nameOf(line)));
  if (chosen.length === 0)
    throw new InputError(`No line of ${table} matches ${filter}. Widen --filter.`);

  const references: Reference[] = [];
  for (const line of chosen) {
    const path =
      (await seededFile(line.file)) ??
      (isBuiltIn ? await publicFile(line.file, data) : resolve(dirname(table), line.file));
    if (path === undefined) continue;
    const known = (name: string): number => Number.parseFloat(vary ? "" : line[name]);
    references.push({
      name: nameOf(line),
      group: line.file.match(/^.*\/[a-z]+\d+(?=-)/)?.[0] ?? dirname(line.file),
      path,
      flags: splitFlags(`${line.options ?? ""} ${options} ${vary ?? ""}`),
      shape: ["rows", "columns", "edges"].map(known),
      goal,
      best: known(column),
      bound: known("bound"),
      tolerance,
    });
  }
  if (references.length === 0) throw new InputError(`None of the files of ${table} can be had.`);
  return references;
}

/** The best known values stand under `best`, or under the name of their objective. */
function goalOf(
  table: string,
  names: readonly string[],
  given?: Objective,
): { goal: Goal; column: string } {
  const named = Object.values(goals).find(({ objective }) => names.includes(objective));
  const column = named?.objective ?? "best";
  const needed = ["file", "rows", "columns", "edges", column];
  if (!needed.every((name) => names.includes(name))) {
    throw new InputError(
      `${table} is no reference table. Give it the columns ${needed.join(", ")}.`,
    );
  }
  return { goal: given ? goals[given] : (named ?? goals.edits), column };
}

export async function readInstance(
  { path, flags }: Source,
  objective: Objective = "edits",
): Promise<Instance> {
  const options = { ...parseFlags(flags).reading, name: path, objective };
  return (await readDataset(await readBytes(path), options)).dataset.instance;
}

/** Reads the file, and checks that it is the instance that the table describes. */
export async function readReference(reference: Reference): Promise<Instance> {
  const instance = await readInstance(reference, reference.goal.objective);
  const shape = [instance.rows, instance.columns, edgeCount(instance)];
  ensure(
    reference.shape.every((count, at) => Number.isNaN(count) || count === shape[at]),
    `${reference.name} was read with rows, columns and edges ${shape.join(", ")}`,
  );
  return instance;
}

/** Recounts an answer, and checks its rules, and its proofs against what is known. */
export function checkAgainst(reference: Reference, instance: Instance, result: Result): void {
  const { goal, best, bound, tolerance } = reference;
  const { rules, resolution } = parseFlags(reference.flags);
  const beats = (one: number, other: number): boolean => goal.sense * (other - one) > tolerance;
  try {
    if (goal === goals.modularity) checkModularity(instance, result, resolution);
    else checkAnswer(instance, result);
    checkRules(instance, result.biclusters, rules);
    const [value, proven] = [goal.value(result), goal.bound(result)];
    ensure(!beats(value, bound), `the ${goal.noun} ${value} beats the known bound ${bound}`);
    ensure(!beats(best, proven), `the known ${goal.noun} ${best} beats the bound ${proven}`);
  } catch (error) {
    if (error instanceof Error)
      error.message = `${reference.name}, seed ${result.seed}: ${error.message}`;
    throw error;
  }
}

/** Short enough for a table's first column. */
export function shortName({ name }: Reference): string {
  return name
    .replace(/^[^ ]*\//, "")
    .replace(/--\w+ (?!-)/g, "")
    .slice(0, 36);
}
