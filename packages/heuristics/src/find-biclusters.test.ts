import { InputError } from "@bicluster/core";
import { expect, test } from "vitest";
import { findBiclusters, type LabelledPair } from "./index.js";

const pairs =
  "ann tea,ann jam,bob tea,bob jam,eve tea,eve jam,kim gin,kim ice,lee gin,lee ice,lee tea,ann tea"
    .split(",")
    .map((pair) => pair.split(" ") as unknown as LabelledPair);

test.each(["edits", "modularity"] as const)("answers in labels under %s", (objective) => {
  const found = findBiclusters(pairs, { objective });
  expect(found).toEqual({
    biclusters: [
      { rows: ["ann", "bob", "eve"], columns: ["tea", "jam"] },
      { rows: ["kim", "lee"], columns: ["gin", "ice"] },
    ],
    added: 0,
    removed: 1,
    modularity: expect.closeTo((10 - (6 * 7 + 5 * 4) / 11) / 11, 12),
  });
});

test("heeds weights, the resolution and rules by label", () => {
  const withLee = (found) => found.biclusters.find(({ rows }) => rows.includes("lee"));
  expect(withLee(findBiclusters([...pairs, ["lee", "tea", 9]])).columns).toContain("tea");
  expect(findBiclusters(pairs, { resolution: 0.01 }).biclusters).toHaveLength(1);
  expect(withLee(findBiclusters(pairs, { rules: { together: [["lee", "ann"]] } })).rows).toContain(
    "ann",
  );
  expect(findBiclusters([]).biclusters).toEqual([]);
});

test.each([
  [/pairs\[1\]/, [["a", "b"], ["a"]], {}],
  [/pairs\[0\]/, [["a", "b", -1]], {}],
  [/pairs is/, 5, {}],
  [/objective/, pairs, { objective: "efficacy" }],
  [/timeLimit/, pairs, { timeLimit: "1" }],
  [/resolution/, pairs, { resolution: 0 }],
  [/"ann"/, pairs, { rules: { apart: [["anm", "bob"]] } }],
  [
    /no partition/,
    pairs,
    {
      rules: {
        assignAll: true,
        maxBiclusters: 2,
        apart: [
          ["ann", "bob"],
          ["bob", "eve"],
          ["eve", "ann"],
        ],
      },
    },
  ],
])("says what is wrong: %s", (message, input, options) => {
  expect(() => findBiclusters(input, options)).toThrow(InputError);
  expect(() => findBiclusters(input, options)).toThrow(message);
});
