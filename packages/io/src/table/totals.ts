import { eachValue, filterTable, type Table, transposeTable } from "@bicluster/core";
import { quoted, type Remarks } from "../wording.js";
import { namesTotal } from "./names.js";

/** Drops a last row and a last column that are called Total and do add up the others. */
export function withoutTotals(values: Table, remarks: Remarks): Table {
  const trimmed = withoutLastRow(values, "row", remarks);
  if (!namesTotal(trimmed.columnLabels.at(-1) ?? "")) return trimmed;
  const turned = transposeTable(trimmed);
  const both = withoutLastRow(turned, "column", remarks);
  return both === turned ? trimmed : transposeTable(both);
}

function withoutLastRow(values: Table, noun: string, { warnings }: Remarks): Table {
  const last = values.rowLabels.length - 1;
  const label = values.rowLabels[last];
  if (last < 2 || !namesTotal(label) || values.rowLabels.indexOf(label) < last) return values;
  const sums = new Float64Array(values.columnLabels.length);
  const totals = sums.slice().fill(Number.NaN);
  eachValue(values, (row, column, value) => {
    if (row === last) totals[column] = value;
    else if (!Number.isNaN(value)) sums[column] += value;
  });
  // A total may be rounded or left out.
  const addsUp = totals.every(
    (total, at) => !(Math.abs(total - sums[at]) > 0.01 * Math.abs(total) + 1e-9),
  );
  if (!addsUp) {
    if (/^all$/i.test(label)) return values;
    warnings.push(
      `The last ${noun}, ${quoted(label)}, is not the others' sum and is kept as data.`,
    );
    return values;
  }
  warnings.push(`Left out the last ${noun}, ${quoted(label)}, which adds up the others.`);
  return filterTable(
    values,
    (row) => row < last,
    () => true,
  );
}
