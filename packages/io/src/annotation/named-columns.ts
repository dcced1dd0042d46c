import type { Table } from "@bicluster/core";
import type { Column } from "../table/column.js";
import type { MatrixColumns } from "../table/matrix-columns.js";
import { plain } from "../table/names.js";
import { type ColumnRole, roleOfColumn } from "./known-names.js";

/** No program writes more annotations in a row. */
const LONGEST_RUN = 12;
const SHORT_GENE = 200;
const FEWEST_STATISTICS = 2;
const [EARLIEST_YEAR, LATEST_YEAR] = [1700, 2100];

/**
 * Of the `numeric` columns, those that describe the rows. `start` and `length` are also words that
 * a table of terms may count, so such a column must stand at an edge and hold what its name says.
 */
export function findNamedAnnotations(
  numeric: readonly number[],
  names: readonly string[],
  columns: readonly Column[],
): number[] {
  const runs = [numeric.slice(0, LONGEST_RUN), numeric.slice(-LONGEST_RUN).reverse()].map(
    (edge) => {
      const end = edge.findIndex((at) => roleOfColumn(names[at]) === undefined);
      return end < 0 ? edge : edge.slice(0, end);
    },
  );
  const candidates = [...new Set(runs.flat())].sort((a, b) => a - b);
  if (candidates.length === 0) return [];
  const others = numeric.length - candidates.length;
  const outer = [...names.slice(0, 2 * LONGEST_RUN), ...names.slice(-LONGEST_RUN)].map(plain);
  const withRole = (role: ColumnRole): number[] =>
    candidates.filter((at) => roleOfColumn(names[at]) === role);
  const hasPlaces =
    outer.filter((name) => roleOfColumn(name) === "place").length >= 2 &&
    withRole("place").every((at) => isFull(columns[at], 1) || /^(chr|strand)/i.test(names[at]));
  const isOfGenes = /gene|transcript|target|feature|^name$|^id$|^$/.test(outer[0]);

  const tests: Record<ColumnRole, (column: Column, name: string) => boolean> = {
    sure: () => true,
    place: () => hasPlaces,
    size: (column, name) =>
      hasPlaces ||
      (isFull(column) &&
        (name === "abundance" || (isOfGenes && others > 1 && holdsGeneLengths(column)))),
    statistic: () => withRole("statistic").length >= FEWEST_STATISTICS && others > 2,
    identifier: (column) => column.isWhole && isFull(column),
    day: (column) => column.isWhole && withRole("year").length > 0,
    year: ({ numbers }) => numbers.every((year) => year >= EARLIEST_YEAR && year <= LATEST_YEAR),
  };
  const found = candidates.filter((at) =>
    tests[roleOfColumn(names[at]) as ColumnRole](columns[at], plain(names[at])),
  );
  return found.length < numeric.length ? found : [];
}

/** A BED file has no header, but begins with a chromosome, a start and an end. */
export function impliedNames([first, starts, ends]: readonly Column[]): string[] | undefined {
  const isBed =
    ends?.isWhole &&
    first.isText &&
    first.cells.every((cell) => /^chr/i.test(cell)) &&
    starts.isWhole &&
    starts.numbers.every((start, at) => start < ends.numbers[at]);
  return isBed ? ["chr", "start", "end"] : undefined;
}

/** Rows that only their chromosome labels are called as in `chr1:100-900`. */
export function withRegionLabels(table: Table, { label, names }: MatrixColumns): Table {
  const [starts, ends] = ["start", "end"].map(
    (wanted) => table.rowAnnotations.find(({ name }) => plain(name) === wanted)?.values,
  );
  if (!starts || !ends || roleOfColumn(names?.[label ?? -1]) !== "place") return table;
  const rowLabels = table.rowLabels.map((name, row) => `${name}:${starts[row]}-${ends[row]}`);
  return { ...table, rowLabels };
}

/** Unlike counts, coordinates and sizes are hardly ever 0. */
function isFull({ numbers, isBinary }: Column, spare: number = 0.5): boolean {
  return (
    !isBinary && numbers.filter((number) => number === 0).length <= numbers.length / 10 + spare
  );
}

function holdsGeneLengths({ numbers, isWhole }: Column): boolean {
  return isWhole && Math.max(...numbers) >= SHORT_GENE;
}
