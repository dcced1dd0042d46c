import type { WeighOptions } from "@bicluster/core";
import { checkOptions, type OptionCheck, oneOf, weighingOf } from "@bicluster/weights";

/** `table` is a matrix or an edge list, whichever the content suggests. */
export const formatNames = [
  "matrix",
  "edge-list",
  "table",
  "xlsx",
  "machine-part",
  "konect",
  "matrix-market",
  "pajek",
  "soft",
  "series-matrix",
  "gct",
  "baskets",
  "gmt",
  "graphml",
  "gexf",
  "gml",
  "dl",
  "sif",
  "bi-force",
  "npy",
  "biom",
] as const;

export type Format = (typeof formatNames)[number];

/** Whatever is left out is detected from the content. */
export interface ReadOptions extends Omit<WeighOptions, "objective"> {
  /** The file's name, for messages and as a second hint at the format. */
  readonly name?: string;
  readonly format?: Format;
  /** Whether a table's first row names the columns. */
  readonly header?: boolean;
  /** How many leading columns of a matrix hold labels. */
  readonly labelColumns?: number;
  /** The text between cells. A space stands for any run of white space. */
  readonly separator?: string;
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string | number;
  readonly transpose?: boolean;
  /** Lines to pass over at the top of a table. */
  readonly skip?: number;
  /** The decimal mark, which decides what 1,234 and 1.234 mean. */
  readonly decimal?: "point" | "comma";
  /** What an empty cell of a matrix is. */
  readonly blank?: "zero" | "missing";
  /** Any label that `TextDecoder` knows, such as `windows-1251` or `shift_jis`. */
  readonly encoding?: string;
  /** In a list of pairs, the column that names the rows: by its name, or by its number from 1. */
  readonly rowsFrom?: string | number;
  readonly columnsFrom?: string | number;
  /** The same for the values. With `none`, each line counts 1. */
  readonly valuesFrom?: string | number;
  /** A repeated pair keeps its largest value (`max`, the default), or the sum. */
  readonly repeats?: "max" | "sum";
  /** The labels of rows to leave out, after any transposing. */
  readonly dropRows?: readonly string[];
  readonly dropColumns?: readonly string[];
}

const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;
const isText = (value: unknown): boolean => typeof value === "string";
const nameOrNumber: OptionCheck = [
  (value) => isText(value) || (isCount(value) && value !== 0),
  "a name or a number from 1",
];
const labels: OptionCheck = [
  (value) => Array.isArray(value) && value.every(isText),
  "a list of labels",
];

const checks: Record<Exclude<keyof ReadOptions, keyof WeighOptions>, OptionCheck> = {
  name: [isText, "a text"],
  format: oneOf(...formatNames),
  header: oneOf(true, false),
  labelColumns: [isCount, "a whole number from 0"],
  separator: [
    (value) => isText(value) && /^[^"\r\n]+$/.test(`${value}`),
    "some text without a quote or a line end",
  ],
  sheet: nameOrNumber,
  transpose: oneOf(true, false),
  skip: [isCount, "a whole number from 0"],
  decimal: oneOf("point", "comma"),
  blank: oneOf("zero", "missing"),
  encoding: [isText, "the name of an encoding"],
  rowsFrom: nameOrNumber,
  columnsFrom: nameOrNumber,
  valuesFrom: nameOrNumber,
  repeats: oneOf("max", "sum"),
  dropRows: labels,
  dropColumns: labels,
};

/** Options also arrive from plain JavaScript and from stored results. */
export function checkReadOptions(options: ReadOptions): void {
  checkOptions(options, checks);
  weighingOf(options);
}
