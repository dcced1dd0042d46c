import { type Labels, type SparseValues, type Table, withValues } from "./table.js";

/** Pairs are kept in batches that grow up to this size, so that none is ever copied. */
const [FIRST_BATCH, LARGEST_BATCH] = [256, 65_536];

/** The value of a pair that is listed again, from the one held so far and the new one. */
export type MergeRepeat = (held: number, value: number) => number;

/** Most long lists hold bare pairs, so there are no values until one differs from 1. */
interface Batch {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  values?: Float64Array;
  length: number;
}

type Lists = Omit<SparseValues, "layout" | "value"> & { readonly value?: Float64Array };

/** Collects the listed pairs of a table, in any order and with repeats. */
export class SparseBuilder {
  length: number = 0;
  #open: Batch = emptyBatch(FIRST_BATCH);
  readonly #batches: Batch[] = [this.#open];

  add(row: number, column: number, value: number): void {
    if (this.#open.length === this.#open.rows.length) {
      this.#open = emptyBatch(Math.min(this.length, LARGEST_BATCH));
      this.#batches.push(this.#open);
    }
    const batch = this.#open;
    if (value !== 1) batch.values ??= new Float64Array(batch.rows.length).fill(1);
    if (batch.values) batch.values[batch.length] = value;
    batch.rows[batch.length] = row;
    batch.columns[batch.length++] = column;
    this.length++;
  }

  /** `merge` meets the repeats of a pair in the order in which they were added. */
  toTable(labels: Labels, merge: MergeRepeat = Math.max): Table {
    const byRow = turnSparse(this.#byColumn(labels.columnLabels.length), labels.rowLabels.length);
    return withValues(labels, mergeRepeats(byRow, merge));
  }

  #byColumn(columnCount: number): Lists {
    const keys = this.#batches.map(({ columns, length }) => columns.subarray(0, length));
    const start = startsOf(keys, columnCount);
    const next = start.slice();
    const others = new Int32Array(this.length);
    const hasValues = this.#batches.some((batch) => batch.values);
    const value = hasValues ? new Float64Array(this.length) : undefined;
    for (const { rows, columns, values, length } of this.#batches) {
      for (let at = 0; at < length; at++) {
        const slot = next[columns[at]]++;
        others[slot] = rows[at];
        if (value) value[slot] = values ? values[at] : 1;
      }
    }
    return { start, column: others, value };
  }
}

/** The same pairs listed by their other end, which also sorts each list. */
export function turnSparse(lists: Lists, otherCount: number): SparseValues {
  const start = startsOf([lists.column], otherCount);
  const next = start.slice();
  const column = new Int32Array(lists.column.length);
  const value = new Float64Array(column.length);
  if (!lists.value) value.fill(1);
  for (let list = 0; list + 1 < lists.start.length; list++) {
    for (let at = lists.start[list], end = lists.start[list + 1]; at < end; at++) {
      const slot = next[lists.column[at]]++;
      column[slot] = list;
      if (lists.value) value[slot] = lists.value[at];
    }
  }
  return { layout: "sparse", start, column, value };
}

function emptyBatch(size: number): Batch {
  const [rows, columns] = [new Int32Array(size), new Int32Array(size)];
  return { rows, columns, values: undefined, length: 0 };
}

/** Where each key's list begins once all are sorted by key. */
function startsOf(pieces: readonly Int32Array[], keyCount: number): Int32Array {
  const start = new Int32Array(keyCount + 1);
  for (const keys of pieces) for (let at = 0; at < keys.length; at++) start[keys[at] + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  return start;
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
