/** Something that a file says about each row or each column, such as a gene symbol. */
export interface Annotation {
  readonly name: string;
  /** One text for each row or column; empty where the file says nothing. */
  readonly values: readonly string[];
}

/** The names of a table's rows and columns, and what else is known of them. */
export interface Margins {
  readonly rowLabels: readonly string[];
  readonly columnLabels: readonly string[];
  readonly rowAnnotations: readonly Annotation[];
  readonly columnAnnotations: readonly Annotation[];
}

/**
 * What a file holds, before any value becomes an edge. A missing value is `NaN`.
 * A table is plain data and is never changed. `RowReader` and `eachValue` read its values.
 */
export interface Table extends Margins {
  readonly values: DenseValues | SparseValues;
}

/** Every cell, row by row, in chunks of equal length. */
export interface DenseValues {
  readonly layout: "dense";
  readonly chunks: readonly Chunk[];
}

/** Each value is exactly `code / divisor`. The least code of an integer type is a missing value. */
export interface Chunk {
  readonly codes: Int8Array | Int16Array | Int32Array | Float64Array;
  readonly divisor: number;
}

/** Only the pairs that the file lists. The others count as 0, and are never edges. */
export interface SparseValues {
  readonly layout: "sparse";
  /** Row `r` lists its pairs at `start[r] … start[r + 1] − 1`. */
  readonly start: Int32Array;
  /** Ascending within a row. */
  readonly column: Int32Array;
  readonly value: Float64Array;
}

/** Labels, with or without annotations. */
export type Labels = Pick<Margins, "rowLabels" | "columnLabels"> & Partial<Margins>;

export function withValues(labels: Labels, values: Table["values"]): Table {
  const { rowLabels, columnLabels, rowAnnotations = [], columnAnnotations = [] } = labels;
  return { rowLabels, columnLabels, rowAnnotations, columnAnnotations, values };
}
