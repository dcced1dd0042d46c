import { countEdits, type Dataset, InputError, type Instance, type Result } from "@bicluster/core";
import { checkInstance, checkResultFigures } from "@bicluster/core/internal";
import { type Arrangement, arrange } from "./arrangement.js";
import { checkLabels, checkOptions } from "./checks.js";
import { type LookOptions, lookOf } from "./choose-look.js";
import type { Look } from "./look.js";

export interface PlotOptions extends Pick<LookOptions, "colours"> {
  /** Names the data, for instance by its file. */
  readonly title?: string;
  /** The file's path, for the commands that a report suggests. By default the title. */
  readonly file?: string;
}

/** A result with its data, ready to be drawn. */
export interface Subject {
  readonly dataset: Dataset;
  readonly result: Result;
  readonly look: Look;
  readonly arrangement: Arrangement;
}

/** Refuses a result of other data, whose picture would mislead. */
export function subjectOf(
  input: Instance | Dataset,
  result: Result,
  options: PlotOptions,
): Subject {
  checkResultFigures(result);
  checkLabels(result);
  checkOptions(options);
  const { rowLabels, columnLabels } = result;
  const dataset: Dataset =
    typeof input === "object" && input !== null && "instance" in input
      ? input
      : { instance: input, rowLabels, columnLabels, missing: 0, threshold: null };
  const { instance } = dataset;
  checkInstance(instance);
  if (rowLabels.length !== instance.rows || columnLabels.length !== instance.columns) {
    throw new InputError(
      `The result is for ${rowLabels.length} × ${columnLabels.length}, but the instance is ${instance.rows} × ${instance.columns}. Pass the instance that was solved.`,
    );
  }
  const look = lookOf(dataset, { ...result, colours: options.colours });
  const arrangement = arrange(instance, result.biclusters, look);
  const { added, removed } = countEdits(instance, arrangement.partition as Int32Array);
  if (added !== result.added || removed !== result.removed) {
    throw new InputError(
      `The result adds ${result.added} and removes ${result.removed} pairs, but on this instance its biclusters add ${added} and remove ${removed}. Pass the instance that was solved, read with the same options.`,
    );
  }
  return { dataset, result, look, arrangement };
}
