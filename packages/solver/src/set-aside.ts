import { byLabel, type Dataset, InputError, type Rules } from "@bicluster/core";
import type { Method } from "./method.js";
import { onVertices } from "./on-vertices.js";

/**
 * Rows that the weighing left out stand alone. They have no edge, so without rules no method has
 * a reason to place them, but a rule on sizes might use them to fill a bicluster.
 */
export function withoutSetAside(
  dataset: Dataset,
  rules: Rules | undefined,
): (method: Method) => Method {
  const { setAside } = dataset;
  if (!rules || !setAside?.includes(1)) return (method) => method;
  const named = rules.together?.flat().find((v) => setAside[v] === 1);
  if (rules.assignAll || named !== undefined) {
    const needed = named === undefined ? "every row" : byLabel(dataset)(named);
    throw new InputError(
      `The rules cannot be met: they place ${needed}, but only the most variable rows take part. Raise the number of top rows, or loosen the rule.`,
    );
  }
  return (method) => onVertices((v) => setAside[v] !== 1, method);
}
