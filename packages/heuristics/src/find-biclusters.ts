import {
  anyOf,
  atResolution,
  buildInstance,
  countEdits,
  createRandom,
  InputError,
  type Instance,
  modularityInstance,
  modularityOf,
  type Rules,
  resolveRules,
  type StopCriterion,
  timeLimit,
  toBiclusters,
} from "@bicluster/core";
import { shown } from "@bicluster/core/internal";
import { search } from "./search/search.js";

/** An edge between a row and a column, with a weight above 0 if that is not 1. */
export type LabelledPair = readonly [row: string, column: string, weight?: number];

export interface FindOptions {
  /** Default `edits`, which wants biclusters over half full. Sparse data suits `modularity`. */
  readonly objective?: "edits" | "modularity";
  /** Higher gives more and smaller biclusters. Default 1. */
  readonly resolution?: number;
  readonly rules?: Rules<string>;
  readonly seed?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  readonly stop?: StopCriterion;
}

export interface FoundBiclusters {
  /** From the largest. A label that is in none stands alone. */
  readonly biclusters: { readonly rows: string[]; readonly columns: string[] }[];
  /** How many pairs the biclusters add, and how many of the given ones they leave out. */
  readonly added: number;
  readonly removed: number;
  /** Barber's Q, whichever the objective. */
  readonly modularity: number;
}

/** Runs `search` on labelled pairs, and answers in their labels. */
export function findBiclusters(
  pairs: Iterable<LabelledPair>,
  options: FindOptions = {},
): FoundBiclusters {
  checkOptions(options);
  const { objective = "edits", resolution, seed = 1, timeLimit: seconds = Infinity } = options;
  const labelled = readPairs(pairs);
  const { instance, rowLabels, columnLabels } = labelled;
  const weighed = (objective === "edits" ? atResolution : modularityInstance)(instance, resolution);
  const { cost, partition } = search(weighed, {
    rules: resolveRules(labelled, options.rules),
    random: createRandom(seed),
    stop: anyOf(options.stop, timeLimit(seconds)),
  });
  if (cost === Infinity) {
    throw new InputError(
      "The search found no partition that keeps the rules. Loosen one of them, or give it more time.",
    );
  }
  const biclusters = toBiclusters(instance, partition)
    .map(({ rows, columns }) => ({
      rows: rows.map((row) => rowLabels[row]),
      columns: columns.map((column) => columnLabels[column]),
    }))
    .sort((a, b) => b.rows.length + b.columns.length - a.rows.length - a.columns.length);
  const { added, removed } = countEdits(instance, partition);
  return { biclusters, added, removed, modularity: modularityOf(instance, partition, resolution) };
}

function checkOptions(options: FindOptions): void {
  const refuse = (name: string, value: unknown, remedy: string): never => {
    throw new InputError(`${name} is ${shown(value)}. Give ${remedy}.`);
  };
  if (typeof options !== "object" || options === null) refuse("options", options, "an object");
  const { objective = "edits", seed = 1, timeLimit: seconds = Infinity, stop } = options;
  if (objective !== "edits" && objective !== "modularity")
    refuse("objective", objective, '"edits" or "modularity"');
  if (!Number.isSafeInteger(seed)) refuse("seed", seed, "a whole number");
  if (!(typeof seconds === "number" && seconds >= 0))
    refuse("timeLimit", seconds, "seconds, from 0");
  if (stop !== undefined && typeof stop !== "function")
    refuse("stop", stop, "a criterion, such as workLimit(1e9)");
}

/** A pair that is repeated keeps its largest weight. */
function readPairs(pairs: Iterable<LabelledPair>): {
  instance: Instance;
  rowLabels: string[];
  columnLabels: string[];
} {
  if (typeof pairs?.[Symbol.iterator] !== "function") {
    throw new InputError(`pairs is ${shown(pairs)}. Give a list such as [["ann", "tea"]].`);
  }
  const edgesOf = new Map<string, Map<number, number>>();
  const columnOf = new Map<string, number>();
  let place = 0;
  for (const pair of pairs) {
    const [row, label, weight = 1] = Array.isArray(pair) ? pair : [];
    if (
      typeof row !== "string" ||
      typeof label !== "string" ||
      !(Number.isFinite(weight) && weight > 0)
    ) {
      throw new InputError(
        `pairs[${place}] is no pair. Give two strings, and perhaps a weight above 0.`,
      );
    }
    const edges = edgesOf.get(row) ?? new Map<number, number>();
    const column = columnOf.get(label) ?? columnOf.size;
    edgesOf.set(row, edges.set(column, Math.max(weight, edges.get(column) ?? 0)));
    columnOf.set(label, column);
    place++;
  }
  const instance = buildInstance({ rows: edgesOf.size, columns: columnOf.size }, (add) => {
    for (const [row, edges] of [...edgesOf.values()].entries()) {
      for (const [column, weight] of edges) add(row, column, weight);
    }
  });
  return { instance, rowLabels: [...edgesOf.keys()], columnLabels: [...columnOf.keys()] };
}
