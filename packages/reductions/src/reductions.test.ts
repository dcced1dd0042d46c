import {
  costOf,
  fromEdges,
  fromMatrix,
  fromWeights,
  type Instance,
  toBiclusters,
} from "@bicluster/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { weightTables } from "#test/arbitraries";
import { optimum, plainCost } from "#test/oracle";
import { tableOf } from "#test/tables";
import { mergeTwins, removeBicliques, simplify, splitComponents, trimTwins } from "./index.js";

const optimumOf = (instance: Instance) =>
  instance.rows * instance.columns === 0 ? 0 : optimum(tableOf(instance));

const labelsFor = ({ rows, columns }: Instance, draws: number[]) =>
  Int32Array.from({ length: rows + columns }, (_, v) => Math.min(draws[v], rows + columns - 1));

const draws = fc.array(fc.integer({ min: -1, max: 3 }), { minLength: 20, maxLength: 20 });
const picks = (maxLength: number) => fc.array(fc.nat(11), { minLength: 1, maxLength, size: "max" });

/** Rows and columns are drawn with repeats, so that twins abound. */
const tablesWithTwins = fc
  .tuple(fc.oneof(weightTables(4, 4), weightTables(4, 4, ["unit", "sparse"])), picks(6), picks(12))
  .map(([table, rows, columns]) =>
    rows.map((row) => columns.map((column) => table[row % table.length][column % table[0].length])),
  );

describe.each([mergeTwins, removeBicliques, trimTwins])("%o", (reduce) => {
  it("keeps the optimum and lifts at no greater cost, also after merging", () => {
    let shrunk = 0;
    const property = fc.property(tablesWithTwins, draws, fc.boolean(), (table, labels, merge) => {
      const instance = merge ? mergeTwins(fromWeights(table)).instance : fromWeights(table);
      const reduction = reduce(instance);
      if (reduction.instance !== instance) shrunk++;
      expect(optimumOf(reduction.instance)).toBeCloseTo(optimum(table), 9);
      const partition = labelsFor(reduction.instance, labels);
      const lifted = reduction.lift(partition);
      expect(Math.max(...lifted)).toBeLessThan(lifted.length);
      const saved = costOf(reduction.instance, partition) - plainCost(tableOf(instance), lifted);
      expect(saved).toBeGreaterThan(-1e-9);
      if (reduce !== trimTwins) expect(saved).toBeLessThan(1e-9);
    });
    fc.assert(property, { numRuns: 600 });
    expect(shrunk).toBeGreaterThan(100);
  });

  it.each([fromEdges(0, 0, []), path()])(
    "returns the same object if nothing changes",
    (instance) => {
      expect(reduce(instance).instance).toBe(instance);
    },
  );
});

function path() {
  return fromMatrix([
    [1, 1],
    [0, 1],
  ]);
}

describe("mergeTwins", () => {
  it("makes edges and non-edges heavier, and lists only the edges", () => {
    const { instance } = mergeTwins(
      fromMatrix([
        [1, 1, 0],
        [0, 0, 1],
        [1, 1, 0],
        [1, 1, 0],
      ]),
    );
    expect(tableOf(instance)).toEqual([
      [6, -3],
      [-2, 1],
    ]);
    expect([...instance.size]).toEqual([3, 1, 2, 1]);
    expect(instance.neighbour).toHaveLength(4);
  });

  it("keeps vertices apart that share neighbours but not weights", () => {
    const instance = fromWeights([
      [5, 1],
      [1, 5],
    ]);
    expect(mergeTwins(instance).instance).toBe(instance);
  });
});

describe("removeBicliques", () => {
  it("leaves only the component that needs an edit", () => {
    const instance = fromMatrix([
      [1, 1, 0, 0, 0],
      [0, 0, 1, 1, 0],
      [0, 1, 0, 0, 0],
    ]);
    const reduction = removeBicliques(instance);
    expect(tableOf(reduction.instance)).toEqual(tableOf(path()));
    const lifted = reduction.lift(Int32Array.of(-1, -1, -1, -1));
    expect(toBiclusters(instance, lifted)).toEqual([{ rows: [1], columns: [2, 3] }]);
  });
});

describe("trimTwins", () => {
  const twins = Array.from({ length: 5 }, () => [1, -1, -1]);

  it("keeps as many twins as they have rivals", () => {
    expect(trimTwins(fromWeights([...twins, [1, 1, -1], [1, -1, 1]])).instance.rows).toBe(4);
  });

  it("leaves twins whole where a rival is heavy", () => {
    const instance = fromWeights([...twins, [9, 9, -1], [-9, 9, 1]]);
    expect(trimTwins(instance).instance).toBe(instance);
  });
});

describe("splitComponents", () => {
  it("gives connected parts whose optima and costs add up", () => {
    const tables = fc.oneof(weightTables(), weightTables(6, 8, ["sparse"]));
    const property = fc.property(tables, draws, (table, labels) => {
      const { parts, lift } = splitComponents(fromWeights(table));
      const total = (of: typeof optimumOf) => parts.reduce((sum, part) => sum + of(part), 0);
      expect(total(optimumOf)).toBeCloseTo(optimum(table), 9);
      const lifted = lift(parts.map((part) => labelsFor(part, labels)));
      const expected = total((part) => costOf(part, labelsFor(part, labels)));
      expect(plainCost(table, lifted)).toBeCloseTo(expected, 9);
      for (const part of parts) expect(splitComponents(part).parts[0]).toBe(part);
    });
    fc.assert(property, { numRuns: 300 });
  });

  it("joins nothing across a free pair, and leaves out vertices without an edge", () => {
    const { parts } = splitComponents(
      fromWeights([
        [2, 0, 0],
        [0, -4, 3],
      ]),
    );
    expect(parts.map(tableOf)).toEqual([[[2]], [[3]]]);
  });
});

it("simplify keeps the optimum, and lifts its parts' costs exactly", () => {
  const property = fc.property(tablesWithTwins, draws, (table, labels) => {
    const { parts, lift } = simplify(fromWeights(table));
    const partitions = parts.map((part) => labelsFor(part, labels));
    const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
    expect(sum(parts.map(optimumOf))).toBeCloseTo(optimum(table), 9);
    expect(plainCost(table, lift(partitions))).toBeCloseTo(
      sum(parts.map((part, at) => costOf(part, partitions[at]))),
      9,
    );
  });
  fc.assert(property, { numRuns: 400 });
});
