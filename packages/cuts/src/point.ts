/** 0 for the rows and 1 for the columns. */
export type Axis = 0 | 1;
export const AXES: readonly Axis[] = [0, 1];

/** Values of the pairs, readable along either axis. */
export interface Point {
  /** How many rows and how many columns. */
  readonly counts: readonly [number, number];
  /** Row by row. */
  readonly values: Float64Array;
  /** `lines[axis][vertex]` holds the values from that vertex to the whole other side. */
  readonly lines: readonly [Float64Array[], Float64Array[]];
}

export function toPoint(rows: number, columns: number, values: Float64Array): Point {
  const byColumn = new Float64Array(values.length);
  for (let pair = 0; pair < values.length; pair++) {
    byColumn[(pair % columns) * rows + Math.floor(pair / columns)] = values[pair];
  }
  const split = (table: Float64Array, count: number, width: number): Float64Array[] =>
    Array.from({ length: count }, (_, line) => table.subarray(line * width, (line + 1) * width));
  return {
    counts: [rows, columns],
    values,
    lines: [split(values, rows, columns), split(byColumn, columns, rows)],
  };
}

export function narrowAxis({ counts }: Point): Axis {
  return counts[0] <= counts[1] ? 0 : 1;
}

/** The place in `values` of the pair of `vertex`, on `axis`, and `other`, on the other axis. */
export function pairOf({ counts }: Point, axis: Axis, vertex: number, other: number): number {
  return axis === 0 ? vertex * counts[1] + other : other * counts[1] + vertex;
}
