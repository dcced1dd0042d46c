import { InputError } from "@bicluster/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compare } from "./compare.js";
import { bestMatching } from "./matching.js";

function grouping(rows, columns) {
  const of = (groups, group) => [...groups.keys()].filter((at) => groups[at] === group);
  return {
    rowLabels: rows.map((_, at) => `r${at}`),
    columnLabels: columns.map((_, at) => `c${at}`),
    biclusters: [...new Set(rows)]
      .filter((group) => group >= 0)
      .map((group) => ({ rows: of(rows, group), columns: of(columns, group) })),
  };
}

const one = grouping([0, 0, 0, 1, 1, 2, 2, -1, -1], [0, 0, 1, 1, 2, -1]);
const other = grouping([0, 0, 1, 1, 1, 1, -1, 0, -1], [0, 1, 1, 1, 0, 0]);

test("the measures are those that scikit-learn 1.2.1 gives", () => {
  const { rows, columns, consensus } = compare(one, other);
  expect([rows.ari, rows.nmi, columns.ari, columns.nmi, consensus]).toEqual(
    [3 / 23, 0.6199661734413531, 1 / 16, 0.45688765264105774, 0.1623931623931624].map((value) =>
      expect.closeTo(value, 12),
    ),
  );
});

test("labels are matched in any order", () => {
  const reversed = {
    ...one,
    rowLabels: one.rowLabels.toReversed(),
    biclusters: one.biclusters.map(({ rows, columns }) => ({
      rows: rows.map((row) => 8 - row),
      columns,
    })),
  };
  expect(compare(one, reversed)).toMatchObject({ rows: { ari: 1, nmi: 1 }, consensus: 1 });
});

test("classes of one side say nothing of the other, and unknown labels are left out", () => {
  const classes = ["c0,a", "c1,a", "c2,b", "c3,b", "x,b"]
    .map((line) => line.split(","))
    .map(([label, name]) => ({ label, class: name }));
  expect(compare(one, classes)).toEqual({
    rows: null,
    columns: { ari: 1, nmi: 1 },
    consensus: null,
    matched: { rows: 0, columns: 4 },
  });
});

test("a label of both sides follows the other labels, or needs its prefix", () => {
  const numbered = { rowLabels: ["1", "2", "3"], columnLabels: ["1", "2"], biclusters: [] };
  const matched = (...labels) =>
    compare(
      numbered,
      labels.map((label) => ({ label, class: "a" })),
    ).matched;
  expect(matched("1", "2", "3")).toEqual({ rows: 3, columns: 0 });
  expect(matched("1", "2")).toEqual({ rows: 0, columns: 2 });
  expect(matched("row:1", "column:1")).toEqual({ rows: 1, columns: 1 });
  expect(() => matched("1")).toThrow(/row:1 or column:1/);
});

test.each([
  [{}, /no list "rowLabels"/],
  [{ ...one, biclusters: [{ rows: [99], columns: [0] }] }, /lists 99/],
  [[{ label: "nobody", class: "a" }], /no label in common/],
  [[{ label: "r0" }], /incomplete/],
])("bad input %# is refused", (bad, message) => {
  expect(() => compare(one, bad)).toThrow(message);
  expect(() => compare(one, bad)).toThrow(InputError);
});

test("the matching is the best of all", () => {
  const best = ([first, ...rest], used) =>
    first
      ? Math.max(
          best(rest, used),
          ...first.map((worth, at) => (used.includes(at) ? 0 : worth + best(rest, [...used, at]))),
        )
      : 0;
  const line = fc.array(fc.integer({ min: -4, max: 9 }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(line, { maxLength: 5 }), (table) => {
      const offers = table.map((worths) =>
        worths.map((worth, partner) => ({ partner, worth })).filter(({ worth }) => worth > 0),
      );
      expect(bestMatching(offers, 4)).toBe(best(table, []));
    }),
  );
});
