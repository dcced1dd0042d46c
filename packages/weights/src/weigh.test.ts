import { createRandom, createTable, denseWeights, InputError } from "@bicluster/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { weigh } from "./index.js";

const shares = { q25: 0.25, median: 0.5, q75: 0.75 } as const;

function expectQuantiles(values: number[]) {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
  const table = createTable([values]);
  for (const [threshold, share] of Object.entries(shares)) {
    const at = share * (sorted.length - 1);
    const expected = sorted[Math.floor(at)] * (1 - (at % 1)) + sorted[Math.ceil(at)] * (at % 1);
    expect(weigh(table, { threshold } as never).threshold).toBeCloseTo(expected, 12);
  }
}

test("quantiles agree with sorting", () => {
  const values = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 200 });
  fc.assert(fc.property(values, expectQuantiles));
});

test("so do those of a table that is sampled first", () => {
  const random = createRandom();
  const kinds = [
    () => random.float(),
    () => random.below(4),
    (at: number) => (at % 7 === 0 ? Number.NaN : at % 2),
    () => 3,
  ];
  for (const kind of kinds) expectQuantiles(Array.from({ length: 60_002 }, (_, at) => kind(at)));
});

test("a data set keeps its table and the options that weighed it", () => {
  const table = createTable([[1, 5]]);
  const dataset = weigh(table, { threshold: 2, seed: 7 } as never);
  expect(dataset.table).toBe(table);
  expect(dataset.weighing).toEqual({ threshold: 2 });
});

test("under modularity a weighted edge keeps its value, and no other pair is listed", () => {
  const options = { objective: "modularity", weighted: true, threshold: 2 } as const;
  const { instance } = weigh(createTable([[0, 1, 2, 7]]), options);
  expect([...denseWeights(instance)]).toEqual([-1, -1, 2, 7]);
  expect(instance.weight).toHaveLength(4);
  expect(() => weigh(createTable([[1, -3]]), options)).toThrow("no negative value");
});

test("bad arguments are refused", () => {
  expect(() => weigh([[1]] as never)).toThrow(InputError);
  expect(() => weigh(createTable([[1]]), { threshold: Number.NaN })).toThrow("threshold is NaN");
});
