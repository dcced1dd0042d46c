import {
  buildInstance,
  InputError,
  type Instance,
  type Table,
  type WeighOptions,
} from "@bicluster/core";
import type { EdgeRule } from "./edge-rule.js";
import type { Rows } from "./rows.js";
import { placeOf } from "./wording.js";

/** Sums of weights must stay finite. */
const LARGEST_WEIGHT = 1e100;

export function applyRule(
  table: Table,
  rows: Rows,
  rule: EdgeRule,
  options: WeighOptions,
): Instance {
  const { rowCount, columnCount, reader } = rows;
  const { columns, values } = reader;
  const { weigh } = rule;
  const missingWeight = options.missing === "absent" ? -(rule.absentCost || 1) : 0;
  // Where only the rows set aside are unlisted, a price keeps them out of every bicluster.
  const keepsOut = rows.setAside !== undefined && table.values.layout === "dense";
  const absentCost = keepsOut ? rule.absentCost || 1 : rule.absentCost;
  const places = new Int32Array(columnCount);
  const weights = new Float64Array(columnCount);

  /** Gathers, without a branch, the cells that differ from the background. */
  const weighRow = (row: number): number => {
    const count = reader.read(row);
    let listed = 0;
    for (let at = 0; at < count; at++) {
      const weight = Number.isNaN(values[at]) ? missingWeight : weigh(values[at]);
      places[listed] = at;
      weights[listed] = weight;
      listed += Number(weight !== -absentCost);
    }
    return listed;
  };
  return buildInstance({ rows: rowCount, columns: columnCount, absentCost }, (add) => {
    for (let row = 0; row < rowCount; row++) {
      const listed = weighRow(row);
      for (let k = 0; k < listed; k++) {
        const at = places[k];
        if (Math.abs(weights[k]) > LARGEST_WEIGHT)
          throw tooLarge(table, row, columns[at], values[at]);
        add(row, columns[at], weights[k]);
      }
    }
  });
}

function tooLarge(table: Table, row: number, column: number, value: number): InputError {
  return new InputError(
    `${placeOf(table, row, column)}: ${value} is too large to be a weight. Replace it, or leave out --weighted.`,
  );
}
