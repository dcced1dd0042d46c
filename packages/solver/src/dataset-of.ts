import { type Dataset, InputError, type Instance, toDataset } from "@bicluster/core";
import { checkInstance } from "@bicluster/core/internal";

/** Checks what `solve` is given, and labels an instance that comes alone. */
export function datasetOf(input: Instance | Dataset): Dataset {
  if (typeof input !== "object" || input === null || !("instance" in input)) {
    checkInstance(input);
    return toDataset(input);
  }
  const { instance, rowLabels, columnLabels } = input;
  checkInstance(instance);
  if (rowLabels?.length !== instance.rows || columnLabels?.length !== instance.columns) {
    throw new InputError(
      `The data set needs ${instance.rows} rowLabels and ${instance.columns} columnLabels. Give one for each row and column, or give the instance alone.`,
    );
  }
  return input;
}
