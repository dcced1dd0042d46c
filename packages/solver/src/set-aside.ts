import { type Dataset, InputError, type Rules } from "@bicluster/core";
import type { Method } from "./method.js";
import { onVertices } from "./on-vertices.js";

/** Rows that the weighing left out take no time, and fill no bicluster for a rule on sizes. */
export function withoutSetAside(
  dataset: Dataset,
  rules: Rules | undefined,
): (method: Method) => Method {
  const { setAside } = dataset;
  if (!setAside?.includes(1)) return (method) => method;
  const remedy = `Drop the rule, or keep every row with --top-rows ${setAside.length}.`;
  if (rules?.assignAll) {
    throw new InputError(
      `--assign-all cannot place the rows that --top-rows leaves out. ${remedy}`,
    );
  }
  const row = rules?.together?.flat().find((v) => setAside[v]);
  if (row !== undefined) {
    throw new InputError(
      `A rule names "${dataset.rowLabels[row]}", which is not among the most variable rows. ${remedy}`,
    );
  }
  return (method) => onVertices((v) => setAside[v] !== 1, method);
}
