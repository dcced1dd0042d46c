import { InputError, type Result } from "@bicluster/core";
import { checkReadOptions, type ReadOptions } from "./read-options.js";

/** A result with the options its input was read with, so that it can be checked again. */
export interface StoredResult extends Result {
  readonly reading?: ReadOptions;
  /** The file that the run started from. */
  readonly start?: string;
}

/** Records the options in the result, beside any that it has, so that it can be checked again. */
export function withReading(result: StoredResult, options: ReadOptions): StoredResult {
  const reading = { ...options, ...result.reading };
  return Object.keys(reading).length > 0 ? { ...result, reading } : result;
}

/** Throws unless the value at `path` is as it should be. */
type Shape = (value: unknown, path: string) => void;

function is(expected: string, accepts: (value: unknown) => boolean): Shape {
  return (value, path) => {
    if (accepts(value)) return;
    const found = value === undefined ? "missing" : JSON.stringify(value).slice(0, 40);
    throw new InputError(
      `${path} is ${found}, but should be ${expected}. Give a result as solve wrote it.`,
    );
  };
}

const number = is("a number", Number.isFinite);
const text = is("a text", (value) => typeof value === "string");
const list = is("a list", Array.isArray);
const object = is(
  "an object",
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
);

function oneOf(...choices: string[]): Shape {
  return is(choices.join(" or "), (value) => choices.includes(value as string));
}

function listOf(item: Shape): Shape {
  return (value, path) => {
    list(value, path);
    for (const [at, each] of (value as unknown[]).entries()) item(each, `${path}[${at}]`);
  };
}

function record(fields: Record<string, Shape>): Shape {
  return (value, path) => {
    object(value, path);
    for (const [name, shape] of Object.entries(fields)) {
      shape((value as Record<string, unknown>)[name], `${path}.${name}`);
    }
  };
}

function optional(shape: Shape): Shape {
  return (value, path) => (value === undefined ? undefined : shape(value, path));
}

const rulesShape = record({
  maxBiclusters: optional(number),
  minRows: optional(number),
  maxRows: optional(number),
  minColumns: optional(number),
  maxColumns: optional(number),
  assignAll: optional(is("true or false", (value) => typeof value === "boolean")),
  together: optional(listOf(listOf(text))),
  apart: optional(listOf(listOf(text))),
});

const resultShape = record({
  formatVersion: is("1", (value) => value === 1),
  status: oneOf("optimal", "feasible"),
  cost: number,
  added: number,
  removed: number,
  lowerBound: number,
  gap: number,
  instance: record({
    rows: number,
    columns: number,
    edges: number,
    missing: number,
    threshold: is("a number or null", (value) => value === null || Number.isFinite(value)),
  }),
  rowLabels: listOf(text),
  columnLabels: listOf(text),
  biclusters: listOf(record({ rows: listOf(number), columns: listOf(number) })),
  efficacy: number,
  efficacyBound: optional(number),
  modularity: optional(number),
  modularityBound: optional(number),
  objective: optional(oneOf("edits", "efficacy", "modularity")),
  resolution: optional(
    is("a number above 0", (value) => Number.isFinite(value) && Number(value) > 0),
  ),
  rules: optional(rulesShape),
  method: text,
  parameters: optional(object),
  backend: optional(text),
  seed: number,
  stoppedBy: text,
  seconds: number,
  significance: optional(
    record({ shuffles: number, mean: number, deviation: number, z: number, p: number }),
  ),
  warnings: optional(listOf(text)),
  reading: optional(object),
});

/** Checks a stored result's form, not its claims. Fields that it does not know are kept. */
export function parseResult(json: string): StoredResult {
  let value: Partial<StoredResult> | null;
  try {
    value = JSON.parse(json.replace(/^\ufeff/, ""));
  } catch (error) {
    throw new InputError(
      `The result is not JSON (${(error as Error).message}). Give a result as solve wrote it.`,
    );
  }
  const version = value?.formatVersion;
  if (typeof version === "number" && version > 1) {
    throw new InputError(
      `The result has format ${version}, and this version reads format 1. Update Bicluster.`,
    );
  }
  resultShape(value, "result");
  const result = value as StoredResult;
  checkReadOptions(result.reading ?? {});
  return {
    ...result,
    objective: result.objective ?? (result.efficacyBound === undefined ? "edits" : "efficacy"),
  };
}
