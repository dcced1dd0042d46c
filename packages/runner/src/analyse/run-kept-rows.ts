import {
  ALONE,
  type Dataset,
  InputError,
  type Instance,
  normalise,
  type Partition,
  type Result,
  resolveRules,
  vertexCount,
} from "@bicluster/core";
import { checkPartition } from "@bicluster/core/internal";
import { run } from "../run.js";
import type { RunnerOptions } from "../run-options.js";

/** `run` on the rows that were not set aside, so that the others take no time and join nothing. */
export async function runKeptRows(dataset: Dataset, options: RunnerOptions): Promise<Result> {
  const { instance, setAside, rowLabels } = dataset;
  if (!setAside) return run(dataset, options);
  checkRules(dataset, setAside, options);
  const kept = new Int32Array(vertexCount(instance)).map((_, v) => v).filter((v) => !setAside[v]);
  const part = restricted(instance, kept);
  const whole = (partition: Partition): Partition => {
    const blocks = new Int32Array(vertexCount(instance)).fill(ALONE);
    for (const [at, v] of kept.entries()) blocks[v] = partition[at];
    return blocks;
  };
  const { start, onProgress } = options;
  const result = await run(
    {
      ...dataset,
      instance: part,
      rowLabels: rowLabels.filter((_, row) => !setAside[row]),
      setAside: undefined,
    },
    {
      ...options,
      start: start instanceof Int32Array ? restrictedStart(instance, start, kept) : start,
      onProgress: onProgress && ((now) => onProgress({ ...now, partition: whole(now.partition) })),
    },
  );
  return {
    ...result,
    instance: { ...result.instance, rows: instance.rows },
    rowLabels,
    biclusters: result.biclusters.map(({ rows, columns }) => ({
      rows: rows.map((row) => kept[row]),
      columns,
    })),
  };
}

function checkRules(dataset: Dataset, setAside: Uint8Array, options: RunnerOptions): void {
  const { assignAll, together = [], apart = [] } = resolveRules(dataset, options.rules) ?? {};
  const remedy = `Drop the rule, or keep every row with --top-rows ${setAside.length}.`;
  if (assignAll) {
    throw new InputError(
      `--assign-all cannot place the rows that --top-rows leaves out. ${remedy}`,
    );
  }
  const row = [...together, ...apart].flat().find((v) => setAside[v]);
  if (row === undefined) return;
  throw new InputError(
    `A rule names "${dataset.rowLabels[row]}", which is not among the most variable rows. ${remedy}`,
  );
}

/** The vertices that are left out list no pair, so the lists only need renumbering. */
function restricted(instance: Instance, kept: Int32Array): Instance {
  const { start, neighbour, size, columns } = instance;
  const place = new Int32Array(vertexCount(instance));
  for (const [at, v] of kept.entries()) place[v] = at;
  return {
    ...instance,
    rows: kept.length - columns,
    start: Int32Array.from([...kept, vertexCount(instance)], (v) => start[v]),
    neighbour: neighbour.map((v) => place[v]),
    size: kept.map((v) => size[v]),
  };
}

function restrictedStart(instance: Instance, start: Partition, kept: Int32Array): Partition {
  checkPartition(instance, start);
  const blocks = normalise(instance, start);
  return kept.map((v) => blocks[v]);
}
