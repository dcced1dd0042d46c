import { createTable, denseWeights, InputError, SparseBuilder } from "@bicluster/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { weigh, weighAndDescribe } from "../weigh.js";

const present = (values) => values.filter((value) => !Number.isNaN(value));
const mean = (values) => present(values).reduce((a, b) => a + b, 0) / (present(values).length || 1);
const spread = (values) => Math.sqrt(mean(values.map((value) => (value - mean(values)) ** 2)));
const divisor = (values) => (spread(values) > 1e-9 ? spread(values) : 1);

/** The steps as the manual words them, on plain lists. */
function byDefinition(values, { transform, topRows, center, scale }) {
  const logs = values.map((row) => row.map((x) => (transform === "log" ? Math.log2(1 + x) : x)));
  const kept = [...logs.keys()]
    .sort((a, b) => Math.round(1e9 * (spread(logs[b]) - spread(logs[a]))))
    .slice(0, topRows);
  let rows = kept.map((row) => logs[row]);
  if (/rows|both/.test(center)) rows = rows.map((row) => row.map((x) => x - mean(row)));
  if (/columns|both/.test(center)) {
    rows = rows.map((row, _, all) => row.map((x, at) => x - mean(all.map((other) => other[at]))));
  }
  if (scale !== "none") {
    rows = rows.map((row, _, all) =>
      row.map((x) => x / divisor(scale === "all" ? all.flat() : row)),
    );
  }
  return new Map(kept.map((row, at) => [row, rows[at]]));
}

function sparse(values) {
  const builder = new SparseBuilder();
  for (const [row, line] of values.entries()) {
    for (const [column, value] of line.entries()) if (value !== 0) builder.add(row, column, value);
  }
  return builder.toTable(createTable(values));
}

test("the steps follow their definitions, on dense and on sparse tables with missing values", () => {
  const value = fc.oneof(fc.nat(1000), fc.constantFrom(0, 0, 1, NaN));
  const tables = fc.array(fc.array(value, { minLength: 4, maxLength: 4 }), { minLength: 1 });
  const steps = fc.record({
    transform: fc.constantFrom("log", "none"),
    topRows: fc.integer({ min: 1, max: 9 }),
    center: fc.constantFrom("rows", "columns", "both", "none"),
    scale: fc.constantFrom("rows", "all", "none"),
  });
  fc.assert(
    fc.property(tables, steps, fc.constantFrom(createTable, sparse), (values, options, make) => {
      const { instance, setAside } = weigh(make(values), { ...options, weighted: true });
      const [weights, expected] = [denseWeights(instance), byDefinition(values, options)];
      for (const row of values.keys()) {
        expect(setAside?.[row] === 1).toBe(!expected.has(row));
        if (!expected.has(row)) expect(instance.start[row + 1]).toBe(instance.start[row]);
        for (const [column, weight] of expected.get(row)?.entries() ?? []) {
          expect(weights[4 * row + column]).toBeCloseTo(weight || 0, 6);
        }
      }
    }),
    { numRuns: 300 },
  );
});

test("a quantile is taken over the rows that count", () => {
  const table = createTable([
    [1, 1, 1],
    [10, 20, 90],
  ]);
  const { dataset, description } = weighAndDescribe(table, { topRows: 1 });
  expect(dataset.threshold).toBe(20);
  expect(description).toContain("the 1 most variable row");
});

test("a huge sparse table stays sparse, and is not centred", () => {
  const labels = Array.from({ length: 50_000 }, (_, at) => `${at}`);
  const builder = new SparseBuilder();
  for (const at of labels.keys()) builder.add(at, at, 1 + (at % 7));
  const table = builder.toTable({ rowLabels: labels, columnLabels: labels });
  const { instance } = weigh(table, { transform: "log", topRows: 40_000, scale: "rows" });
  expect(instance.neighbour).toHaveLength(80_000);
  expect(() => weigh(table, { center: "rows" })).toThrow(/Centring would fill all 2,500,000,000/);
});

test.each([
  [[1, -2], { transform: "log" }, /Row "1", column "2": -2 is negative/],
  [[1, -Infinity], { center: "rows" }, /column "2": -Infinity is too large/],
  [[1, 2], { topRows: 0 }, /topRows is 0/],
  [[1, 2], { scale: "columns" }, /one of rows, all/],
])("%j with %j is refused", (row, options, message) => {
  expect(() => weigh(createTable([row]), options)).toThrow(message);
  expect(() => weigh(createTable([row]), options)).toThrow(InputError);
});
