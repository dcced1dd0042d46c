import { createRandom, createTable, denseWeights, eachValue, SparseBuilder } from "@bicluster/core";
import { weigh } from "@bicluster/weights";
import fc from "fast-check";
import { expect, test } from "vitest";
import { shufflerFor } from "./shuffler.js";

const WIDTH = 5;
const tablesOf = (value) =>
  fc.array(fc.array(value, { minLength: WIDTH, maxLength: WIDTH }), { minLength: 1 });

function totals({ instance }) {
  const sums = new Array(instance.rows + WIDTH).fill(0);
  denseWeights(instance).forEach((weight, cell) => {
    sums[Math.floor(cell / WIDTH)] += Math.max(weight, 0);
    sums[instance.rows + (cell % WIDTH)] += Math.max(weight, 0);
  });
  return sums;
}

test.each([
  ["degrees", fc.constantFrom(0, 1, NaN), {}],
  ["totals", fc.constantFrom(0, 1, 2, 40), { objective: "modularity", weighted: true }],
])("a network keeps its %s", (keeps, value, options) => {
  fc.assert(
    fc.property(tablesOf(value), fc.nat(), (values, seed) => {
      const dataset = weigh(createTable(values), options);
      const shuffler = shufflerFor(dataset);
      expect(shuffler.keeps).toBe(keeps);
      expect(totals(shuffler.shuffle(createRandom(seed)))).toEqual(totals(dataset));
    }),
    { numRuns: 40 },
  );
});

test("every graph with the same degrees is equally likely", () => {
  const shuffler = shufflerFor(
    weigh(
      createTable([
        [1, 1, 0],
        [0, 0, 1],
        [1, 0, 0],
      ]),
    ),
  );
  const random = createRandom(1);
  const seen = new Map();
  for (let draw = 0; draw < 300; draw++) {
    const graph = denseWeights(shuffler.shuffle(random).instance).join();
    seen.set(graph, (seen.get(graph) ?? 0) + 1);
  }
  expect(seen.size).toBe(5);
  expect(Math.min(...seen.values())).toBeGreaterThan(40);
});

test.each(["dense", "sparse"])("%s measurements keep each row's values and gaps", (layout) => {
  const values = Array.from({ length: 20 }, (_, row) => [row + 1, NaN, 0, -2, 0.5]);
  const builder = new SparseBuilder();
  eachValue(
    createTable(values),
    (row, column, value) => value === 0 || builder.add(row, column, value),
  );
  const table = layout === "dense" ? createTable(values) : builder.toTable(createTable(values));
  const shuffled = values.map((row) => row.map(() => 0));
  const { table: drawn } = shufflerFor(weigh(table, { center: "rows" })).shuffle(createRandom(1));
  eachValue(drawn, (row, column, value) => {
    shuffled[row][column] = value;
  });
  expect(shuffled).not.toEqual(values);
  expect(shuffled.map((row) => row.toSorted())).toEqual(values.map((row) => row.toSorted()));
  expect(shuffled.every((row) => Number.isNaN(row[1]))).toBe(true);
});
