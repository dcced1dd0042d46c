import { resolve } from "node:path";
import {
  costOf,
  createRandom,
  createResult,
  edgeCount,
  InputError,
  type Instance,
  type Partition,
  plantedInstance,
  randomInstance,
  toDataset,
} from "@bicluster/core";
import { type InstanceFormat, limits, writeInstance, writeJson } from "@bicluster/io";
import { plural } from "./output/figures.js";
import { checkWritable, writeTo } from "./output/files.js";
import { tell } from "./output/terminal.js";

export interface GenerateFlags {
  readonly rows: number;
  readonly columns: number;
  readonly density?: number;
  readonly exact?: boolean;
  readonly biclusters?: number;
  readonly noise?: number;
  readonly insideNoise?: number;
  readonly planted?: string;
  readonly seed: number;
  readonly format?: InstanceFormat;
  readonly output?: string;
}

export const DEFAULT_DENSITY = 0.5;
export const DEFAULT_NOISE = 0.1;

/** Generates an instance and writes it, with its planted solution if that is asked for. */
export async function writeRandom(flags: GenerateFlags): Promise<void> {
  const { rows, columns, seed, output, planted } = flags;
  const format = flags.format ?? formatFor(output ?? "", rows * columns);
  checkRequest(flags, format);
  for (const path of [output, planted]) if (path !== undefined) checkWritable(path, []);
  const { instance, partition } = generate(flags);

  const cost = partition ? `; the planted solution costs ${costOf(instance, partition)}` : "";
  tell(`Generated ${rows} × ${columns} with ${plural(edgeCount(instance), "edge")}${cost}.`);
  if (format === "edge-list" && instance.start.some((at, v) => at === instance.start[v + 1])) {
    tell(
      "warning: An edge list leaves out rows and columns without edges; --format matrix-market keeps them.",
    );
  }
  if (planted !== undefined && partition) {
    const outcome = {
      partition,
      lowerBound: 0,
      method: "planted",
      seed,
      stoppedBy: "done",
      seconds: 0,
    } as const;
    await writeTo(planted, writeJson(createResult(toDataset(instance), outcome)));
  }
  const separator = /\.csv(\.gz)?$/i.test(output ?? "")
    ? ","
    : /\.tsv(\.gz)?$/i.test(output ?? "")
      ? "\t"
      : undefined;
  await writeTo(output, writeInstance(instance, format, { separator }));
}

function generate(flags: GenerateFlags): { instance: Instance; partition?: Partition } {
  const {
    rows,
    columns,
    biclusters,
    insideNoise,
    density = DEFAULT_DENSITY,
    noise = DEFAULT_NOISE,
  } = flags;
  const random = createRandom(flags.seed);
  if (biclusters !== undefined)
    return plantedInstance({ rows, columns, biclusters, noise, insideNoise, random });
  return {
    instance: randomInstance({
      rows,
      columns,
      density,
      edges: flags.exact ? "exact" : "independent",
      random,
    }),
  };
}

function formatFor(path: string, cells: number): InstanceFormat {
  if (/\.edges(\.gz)?$/i.test(path)) return "edge-list";
  return /\.mtx(\.gz)?$/i.test(path) || cells > limits.cells ? "matrix-market" : "matrix";
}

/** Nothing is generated that could not be read again. */
function checkRequest(flags: GenerateFlags, format: InstanceFormat): void {
  const {
    rows,
    columns,
    biclusters,
    output,
    planted,
    density = DEFAULT_DENSITY,
    noise = DEFAULT_NOISE,
  } = flags;
  if (biclusters === undefined && (flags.noise ?? flags.insideNoise ?? planted) !== undefined) {
    throw new InputError(
      "--noise, --inside-noise and --planted need planted biclusters. Add --biclusters K.",
    );
  }
  if (
    planted !== undefined &&
    (format === "edge-list" || (output && resolve(output) === resolve(planted)))
  ) {
    throw new InputError(
      "--planted needs a file of its own, and a format that keeps the order: matrix or matrix-market.",
    );
  }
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
