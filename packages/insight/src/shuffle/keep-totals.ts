import { type Dataset, type Instance, type Random, SparseBuilder, shuffle } from "@bicluster/core";
import { weigh } from "@bicluster/weights";

/** Larger totals are dealt out in lots of several units. */
const MOST_LOTS = 1e6;

/**
 * A random network with the row and column totals of one whose edges weigh whole numbers. They are
 * dealt out unit by unit, which is Patefield's null model.
 */
export function keepTotals(dataset: Dataset, random: Random): Instance {
  const { rows, start, neighbour, weight } = dataset.instance;
  const total = weight.reduce((sum, value) => sum + Math.max(value, 0), 0) / 2;
  const lotSize = Math.ceil(total / MOST_LOTS);
  const [rowOf, columnOf, amounts]: number[][] = [[], [], []];
  for (let row = 0; row < rows; row++) {
    for (let at = start[row]; at < start[row + 1]; at++) {
      for (let left = weight[at]; left > 0; left -= lotSize) {
        rowOf.push(row);
        columnOf.push(neighbour[at] - rows);
        amounts.push(Math.min(left, lotSize));
      }
    }
  }

  // The rows' lots and the columns' are laid along one line, and meet where they overlap.
  const [supplies, demands] = [0, 1].map(() => shuffle([...amounts.keys()], random));
  const builder = new SparseBuilder();
  let next = 0;
  let wanted = amounts[demands[0]];
  for (const lot of supplies) {
    for (let left = amounts[lot]; left > 0; ) {
      const dealt = Math.min(left, wanted);
      builder.add(rowOf[lot], columnOf[demands[next]], dealt);
      left -= dealt;
      wanted -= dealt;
      if (wanted === 0) wanted = amounts[demands[++next]];
    }
  }
  const table = builder.toTable(dataset, (held, value) => held + value);
  return weigh(table, { objective: "modularity", weighted: true }).instance;
}
