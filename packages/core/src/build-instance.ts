import { vouchFor } from "./check.js";
import { InputError } from "./input-error.js";
import type { Instance } from "./instance.js";
import { recordPlain } from "./totals.js";

export interface InstanceShape {
  readonly rows: number;
  readonly columns: number;
  /** The price of adding an unlisted pair. Default 1. */
  readonly absentCost?: number;
  /** See `Instance.size`. Default all 1. */
  readonly size?: Int32Array;
}

/** Receives one pair. Rows and columns both count from 0. */
export type AddPair = (row: number, column: number, weight: number) => void;

/**
 * Builds an instance from its listed pairs, each given once, in any order (row by row is fastest).
 * `listPairs` runs twice, to count and then to fill, so that no temporary copy is needed.
 */
export function buildInstance(shape: InstanceShape, listPairs: (add: AddPair) => void): Instance {
  const { rows, columns, absentCost = 1 } = shape;
  checkShape(rows, columns, absentCost);
  const size = shape.size ?? new Int32Array(rows + columns).fill(1);
  if (shape.size && (size.length !== rows + columns || !size.every((value) => value >= 0))) {
    throw new InputError(
      `size must hold a number from 0 for each of the ${rows + columns} vertices.`,
    );
  }
  const start = new Int32Array(rows + columns + 1);
  let previous = -1;
  let ordered = true;
  let plain = absentCost === 1 && !shape.size;
  listPairs((row, column, value) => {
    if (row >>> 0 !== row || column >>> 0 !== column || row >= rows || column >= columns) {
      throw new InputError(
        `The pair (${row}, ${column}) lies outside ${rows} × ${columns}. Count both from 0.`,
      );
    }
    if (!Number.isFinite(value)) {
      throw new InputError(`The pair (${row}, ${column}) weighs ${value}. Give a finite number.`);
    }
    const cell = row * columns + column;
    if (cell <= previous) ordered = false;
    previous = cell;
    if (value === -absentCost * size[row] * size[rows + column]) return;
    if (value !== 1) plain = false;
    start[row + 1]++;
    start[rows + column + 1]++;
  });
  for (let v = 0; v < rows + columns; v++) start[v + 1] += start[v];

  const neighbour = new Int32Array(start[rows + columns]);
  const weight = new Float64Array(neighbour.length);
  if (plain) weight.fill(1);
  const next = start.slice();
  listPairs((row, column, value) => {
    if (value === -absentCost * size[row] * size[rows + column]) return;
    neighbour[next[row]] = rows + column;
    weight[next[row]++] = value;
  });
  const instance = { rows, columns, start, neighbour, weight, size, absentCost };
  mirror(instance, 0, rows, plain ? undefined : weight);
  if (!ordered) {
    mirror(instance, rows, rows + columns, plain ? undefined : weight);
    rejectRepeats(instance);
  }
  if (plain) recordPlain(instance);
  return vouchFor(instance);
}

/**
 * Rewrites the other side's lists from those of `first … end − 1`, which also sorts them.
 * Equal weights need no moving, which spares half of the scattered writes.
 */
function mirror(
  { start, neighbour }: Instance,
  first: number,
  end: number,
  weight?: Float64Array,
): void {
  const next = start.slice();
  for (let v = first; v < end; v++) {
    for (let at = start[v]; at < start[v + 1]; at++) {
      const slot = next[neighbour[at]]++;
      neighbour[slot] = v;
      if (weight) weight[slot] = weight[at];
    }
  }
}

function checkShape(rows: number, columns: number, absentCost: number): void {
  if (rows >>> 0 !== rows || columns >>> 0 !== columns) {
    throw new InputError(`${rows} × ${columns} is no size. Give two whole numbers from 0.`);
  }
  if (!(absentCost >= 0 && Number.isFinite(absentCost))) {
    throw new InputError(`absentCost is ${absentCost}. Give a finite number from 0.`);
  }
}

function rejectRepeats({ rows, start, neighbour }: Instance): void {
  for (let row = 0; row < rows; row++) {
    for (let at = start[row] + 1; at < start[row + 1]; at++) {
      if (neighbour[at] !== neighbour[at - 1]) continue;
      throw new InputError(`The pair (${row}, ${neighbour[at] - rows}) is repeated. List it once.`);
    }
  }
}
