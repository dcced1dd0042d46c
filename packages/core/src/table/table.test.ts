import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../input-error.js";
import {
  checkTable,
  createTable,
  eachValue,
  filterTable,
  numberedLabels,
  SparseBuilder,
  type Table,
  transposeTable,
} from "./index.js";

function cellsOf(table: Table) {
  const cells = table.rowLabels.map(() => table.columnLabels.map((): number | null => null));
  eachValue(table, (row, column, value) => {
    cells[row][column] = value;
  });
  return cells;
}

const turned = <Cell>(rows: Cell[][]) => rows[0].map((_, at) => rows.map((row) => row[at]));

test("packing loses no value", () => {
  const decimal = fc
    .tuple(fc.oneof(fc.integer({ min: -40_000, max: 40_000 }), fc.integer()), fc.nat(10))
    .map(([digits, places]) => Number(`${digits}e-${places}`));
  const edge = fc.constantFrom(127, -127, 128, -128, -32_768, 2 ** 31, -(2 ** 31), NaN, Infinity);
  const value = fc.oneof(decimal, edge, fc.double()).map((number) => number + 0);
  fc.assert(
    fc.property(fc.array(value, { minLength: 1, maxLength: 3 }), (row) => {
      expect(cellsOf(createTable([row]))).toEqual([row]);
    }),
    { numRuns: 2000 },
  );
});

test("rows may straddle chunks of different types, also when turned", () => {
  const rows = Array.from({ length: 301 }, (_, row) =>
    Array.from({ length: 97 }, (_, column) => (row < 100 ? column % 2 : (row * 97 + column) / 8)),
  );
  expect(cellsOf(createTable(rows))).toEqual(rows);
  expect(cellsOf(transposeTable(createTable(rows)))).toEqual(turned(rows));
});

test("a sparse table merges repeats in their order, and turns and filters like a dense one", () => {
  const pairs = fc.array(fc.tuple(fc.nat(3), fc.nat(4), fc.nat(9)), { maxLength: 30 });
  fc.assert(
    fc.property(pairs, (listed) => {
      const builder = new SparseBuilder();
      const expected = Array.from({ length: 4 }, () => Array(5).fill(null));
      for (const [row, column, value] of listed) {
        builder.add(row, column, value);
        expected[row][column] = 2 * (expected[row][column] ?? 0) + value;
      }
      const labels = { rowLabels: numberedLabels(4), columnLabels: numberedLabels(5) };
      const table = builder.toTable(labels, (held, value) => 2 * held + value);
      expect(cellsOf(table)).toEqual(expected);
      expect(cellsOf(transposeTable(table))).toEqual(turned(expected));
      const isOdd = (at: number) => at % 2 === 1;
      expect(cellsOf(filterTable(table, isOdd, isOdd))).toEqual(
        [1, 3].map((row) => [expected[row][1], expected[row][3]]),
      );
    }),
  );
});

test("annotations follow their rows", () => {
  const rowAnnotations = [{ name: "symbol", values: ["A", "B", "C"] }];
  const table = createTable([[1], [2], [3]], { rowAnnotations });
  const kept = filterTable(
    table,
    (row) => row > 0,
    () => true,
  );
  expect(transposeTable(kept)).toMatchObject({
    columnLabels: ["2", "3"],
    columnAnnotations: [{ name: "symbol", values: ["B", "C"] }],
  });
});

test.each<[string, () => unknown]>([
  ["ragged rows", () => createTable([[1, 2], [3]])],
  ["a text", () => createTable([["1" as never]])],
  ["too few labels", () => createTable([[1, 2]], { columnLabels: ["a"] })],
  ["a short annotation", () => createTable([[1]], { rowAnnotations: [{ name: "", values: [] }] })],
  ["no table", () => checkTable(null as never)],
  ["labels of another table", () => checkTable({ ...createTable([[1]]), rowLabels: ["a", "b"] })],
])("refuses %s", (_, make) => {
  expect(make).toThrow(InputError);
});
