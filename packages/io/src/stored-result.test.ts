import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseResult, toJson } from "./index.js";

// Users keep such files. This one must open in every later version, unedited.
const stored = readFileSync(new URL("../test/result-format-1.json", import.meta.url), "utf8");
const changed = (fields: object) => JSON.stringify({ ...JSON.parse(stored), ...fields });

test("a result of format 1 opens, and is written back with the same content", () => {
  const result = parseResult(stored);
  expect(result).toMatchObject({ status: "optimal", cost: 6, instance: { rows: 12, columns: 10 } });
  expect(result.biclusters[1]).toEqual({ rows: [1, 4, 7, 10], columns: [1, 4, 7] });
  expect(JSON.parse(toJson(result))).toEqual(JSON.parse(stored));
});

test("optional and unknown fields are welcome", () => {
  const result = parseResult(changed({ objective: undefined, biclusters: [], note: "mine" }));
  expect(JSON.parse(toJson(result))).toMatchObject({
    objective: "edits",
    biclusters: [],
    note: "mine",
  });
});

test.each<[string, RegExp]>([
  [stored.slice(0, 90), /not JSON/],
  ["null", /result is null/],
  [changed({ formatVersion: 2 }), /format 2.*Update/],
  [changed({ cost: undefined }), /result\.cost is missing/],
  [changed({ status: "best" }), /optimal or feasible/],
  [
    changed({ biclusters: [{ rows: [0], columns: ["a"] }] }),
    /biclusters\[0\]\.columns\[0\] is "a"/,
  ],
  [
    changed({ significance: { shuffles: 3, mean: 7, deviation: 1, p: 0.25 } }),
    /significance\.z is missing/,
  ],
  [changed({ reading: { threshold: "high" } }), /threshold is "high"/],
])("refuses a bad result %#", (text, message) => {
  expect(() => parseResult(text)).toThrow(message);
});
