import { buildInstance } from "./build-instance.js";
import { InputError, shown } from "./input-error.js";
import type { Instance } from "./instance.js";

type Table = readonly ArrayLike<number>[];

/** The plain problem from a table in which a value above 0 is an edge. */
export function fromMatrix(table: Table): Instance {
  return fromTable(table, (value) => (value > 0 ? 1 : -1));
}

/** The weighted problem from a table of weights. */
export function fromWeights(table: Table): Instance {
  return fromTable(table, (value) => value);
}

/** The plain problem from (row, column) pairs, both counted from 0. A repeat is one edge. */
export function fromEdges(
  rows: number,
  columns: number,
  edges: Iterable<readonly [number, number]>,
): Instance {
  if (typeof edges?.[Symbol.iterator] !== "function") {
    throw new InputError(`The edges are ${shown(edges)}. Give a list of [row, column] pairs.`);
  }
  const sorted = [...edges].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return buildInstance({ rows, columns }, (add) => {
    sorted.forEach(([row, column], at) => {
      if (at === 0 || row !== sorted[at - 1][0] || column !== sorted[at - 1][1])
        add(row, column, 1);
    });
  });
}

function fromTable(table: Table, weigh: (value: number) => number): Instance {
  if (!Array.isArray(table) || !table.every((values) => typeof values?.length === "number")) {
    throw new InputError("The table must be a list of rows, such as [[1, 0], [0, 1]].");
  }
  const columns = table[0]?.length ?? 0;
  return buildInstance({ rows: table.length, columns }, (add) => {
    table.forEach((values, row) => {
      if (values.length !== columns) {
        throw new InputError(
          `Row ${row} has ${values.length} values and row 0 has ${columns}. Make them equally long.`,
        );
      }
      for (let column = 0; column < columns; column++) add(row, column, weigh(values[column]));
    });
  });
}
