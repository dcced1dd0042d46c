import { type Labels, type SparseValues, type Table, withValues } from "./table.js";

const FIRST_CAPACITY = 256;

/** The value of a pair that is listed again, from the one held so far and the new one. */
export type MergeRepeat = (held: number, value: number) => number;

/** Collects the listed pairs of a table, in any order and with repeats. */
export class SparseBuilder {
  length: number = 0;
  #rows: Int32Array = new Int32Array(FIRST_CAPACITY);
  #columns: Int32Array = new Int32Array(FIRST_CAPACITY);
  #values: Float64Array = new Float64Array(FIRST_CAPACITY);

  add(row: number, column: number, value: number): void {
    if (this.length === this.#rows.length) this.#grow();
    this.#rows[this.length] = row;
    this.#columns[this.length] = column;
    this.#values[this.length++] = value;
  }

  /** `merge` meets the repeats of a pair in the order in which they were added. */
  toTable(labels: Labels, merge: MergeRepeat = Math.max): Table {
    const added = this.#values.subarray(0, this.length);
    const byColumn = groupBy(this.#columns, labels.columnLabels.length, this.#rows, added);
    return withValues(labels, mergeRepeats(turnSparse(byColumn, labels.rowLabels.length), merge));
  }

  #grow(): void {
    const [rows, columns, values] = [this.#rows, this.#columns, this.#values];
    this.#rows = new Int32Array(2 * this.length);
    this.#columns = new Int32Array(2 * this.length);
    this.#values = new Float64Array(2 * this.length);
    this.#rows.set(rows);
    this.#columns.set(columns);
    this.#values.set(values);
  }
}

/** The same pairs listed by column, which also sorts each list. */
export function turnSparse({ start, column, value }: SparseValues, columns: number): SparseValues {
  const rows = new Int32Array(value.length);
  for (let row = 0; row + 1 < start.length; row++) {
    for (let at = start[row]; at < start[row + 1]; at++) rows[at] = row;
  }
  return groupBy(column, columns, rows, value);
}

/** A stable counting sort by `keys`, which become the rows. */
function groupBy(
  keys: Int32Array,
  keyCount: number,
  others: Int32Array,
  values: Float64Array,
): SparseValues {
  const start = new Int32Array(keyCount + 1);
  for (let at = 0; at < values.length; at++) start[keys[at] + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const next = start.slice();
  const column = new Int32Array(values.length);
  const value = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) {
    const slot = next[keys[at]]++;
    column[slot] = others[at];
    value[slot] = values[at];
  }
  return { layout: "sparse", start, column, value };
}

function mergeRepeats({ start, column, value }: SparseValues, merge: MergeRepeat): SparseValues {
  let kept = 0;
  for (let row = 0, at = 0; row + 1 < start.length; row++) {
    for (const end = start[row + 1]; at < end; at++) {
      if (kept > start[row] && column[kept - 1] === column[at]) {
        value[kept - 1] = merge(value[kept - 1], value[at]);
      } else {
        column[kept] = column[at];
        value[kept++] = value[at];
      }
    }
    start[row + 1] = kept;
  }
  return {
    layout: "sparse",
    start,
    column: column.subarray(0, kept),
    value: value.subarray(0, kept),
  };
}
