import {
  createRandom,
  createResult,
  InputError,
  type Instance,
  type Partition,
  plantedInstance,
  type Result,
  randomInstance,
  toDataset,
} from "@bicluster/core";
import { limits } from "../limits.js";
import { type InstanceFormat, writeInstance } from "./instance-text.js";

/** Random edges, or with `biclusters` planted ones. */
export interface GenerateOptions {
  readonly rows: number;
  readonly columns: number;
  readonly density?: number;
  /** Exactly round(density × rows × columns) edges. */
  readonly exact?: boolean;
  readonly biclusters?: number;
  readonly noise?: number;
  readonly insideNoise?: number;
  readonly seed?: number;
  readonly format?: InstanceFormat;
  /** The file's name, whose ending chooses the format and the separator. */
  readonly name?: string;
}

export interface GeneratedFile {
  readonly instance: Instance;
  readonly format: InstanceFormat;
  readonly text: Iterable<string>;
  readonly planted?: Result;
  readonly warnings: string[];
}

/** @internal */
export const generateDefaults = { density: 0.5, noise: 0.1 } as const;

/** A random instance as the text of a file. Nothing is generated that could not be read again. */
export function generateFile(options: GenerateOptions): GeneratedFile {
  const { rows, columns, seed = 1, name = "" } = options;
  const format = options.format ?? formatFor(name, rows * columns);
  checkSize(options, format);
  const { instance, partition } = generate(options);
  const ending = /\.(csv|tsv)(\.gz)?$/i.exec(name)?.[1].toLowerCase();
  const separator = ending && (ending === "csv" ? "," : "\t");
  const outcome = {
    lowerBound: 0,
    method: "planted",
    seed,
    stoppedBy: "done",
    seconds: 0,
  } as const;
  const losesVertices =
    format === "edge-list" && instance.start.some((at, v) => at === instance.start[v + 1]);
  return {
    instance,
    format,
    text: writeInstance(instance, format, { separator }),
    planted: partition && createResult(toDataset(instance), { ...outcome, partition }),
    warnings: losesVertices
      ? [
          "An edge list leaves out rows and columns without edges; --format matrix-market keeps them.",
        ]
      : [],
  };
}

function generate(options: GenerateOptions): { instance: Instance; partition?: Partition } {
  const { rows, columns, biclusters, insideNoise, seed = 1 } = options;
  const { density = generateDefaults.density, noise = generateDefaults.noise } = options;
  const random = createRandom(seed);
  if (biclusters !== undefined)
    return plantedInstance({ rows, columns, biclusters, noise, insideNoise, random });
  if ((options.noise ?? insideNoise) !== undefined)
    throw new InputError("--noise and --inside-noise need planted biclusters. Add --biclusters K.");
  const edges = options.exact ? "exact" : "independent";
  return { instance: randomInstance({ rows, columns, density, edges, random }) };
}

function formatFor(name: string, cells: number): InstanceFormat {
  if (/\.edges(\.gz)?$/i.test(name)) return "edge-list";
  return /\.mtx(\.gz)?$/i.test(name) || cells > limits.cells ? "matrix-market" : "matrix";
}

function checkSize(options: GenerateOptions, format: InstanceFormat): void {
  const { rows, columns, biclusters } = options;
  const { density = generateDefaults.density, noise = generateDefaults.noise } = options;
  const size = `${rows} × ${columns}`;
  if (rows + columns > limits.vertices) {
    throw new InputError(
      `${size} is over the limit of ${limits.vertices} rows and columns. Give a smaller size.`,
    );
  }
  const share =
    format === "matrix" ? 1 : biclusters === undefined ? density : noise + 1 / biclusters;
  if (share * rows * columns > limits.cells) {
    throw new InputError(
      `${size} would give over ${limits.cells} entries as ${format}. Give a smaller size, or a low --density or --noise with --format matrix-market.`,
    );
  }
}
