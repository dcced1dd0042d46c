import { createResult, fromMatrix, fromWeights, InputError, toDataset } from "@bicluster/core";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { tablesWithLabels } from "#test/arbitraries";
import { resultOf } from "#test/results";
import {
  csvLines,
  toEditsCsv,
  toMembershipCsv,
  writeEditsCsv,
  writeInstance,
  writeJson,
  writeMembershipCsv,
} from "../index.js";

const rowsOf = (csv: string) => Papa.parse<string[]>(csv.trimEnd(), { delimiter: "," }).data;

test("every vertex is listed, and labels stay text", () => {
  const rowLabels = ["=1+1", 'a,"b"', 'a,"b"', "@x\ny", "-5"];
  const instance = fromMatrix([
    [1, 0],
    [1, 0],
    [0, 0],
    [0, 0],
    [0, 1],
  ]);
  const dataset = { ...toDataset(instance), rowLabels, columnLabels: ["+1", "-2+3"] };
  const result = resultOf(dataset, Int32Array.of(0, 0, -1, 0, 1, 0, 1));
  expect(rowsOf(toMembershipCsv(result))).toEqual([
    ["side", "label", "bicluster"],
    ["row", "'=1+1", "1"],
    ["row", 'a,"b"', "1"],
    ["row", 'a,"b"', ""],
    ["row", "'@x\ny", "1"],
    ["row", "-5", "2"],
    ["column", "'+1", "1"],
    ["column", "'-2+3", "2"],
  ]);
  expect(rowsOf(toEditsCsv(instance, result))).toEqual([
    ["edit", "row", "column", "cost"],
    ["added", "'@x\ny", "'+1", "1"],
  ]);
});

test("the edits are exactly the pairs that disagree with the partition", () => {
  fc.assert(
    fc.property(tablesWithLabels(), ({ weights, labels }) => {
      const expected = weights.flatMap((line, row) =>
        line.flatMap((weight, column) => {
          const together = labels[row] >= 0 && labels[row] === labels[weights.length + column];
          if (weight === 0 || weight > 0 === together) return [];
          return [
            `${together ? "added" : "removed"} ${row + 1} ${column + 1} ${Math.abs(weight).toFixed(6)}`,
          ];
        }),
      );
      const instance = fromWeights(weights);
      const [, ...edits] = rowsOf(toEditsCsv(instance, resultOf(toDataset(instance), labels)));
      const found = edits.map(
        ([edit, row, column, cost]) => `${edit} ${row} ${column} ${Number(cost).toFixed(6)}`,
      );
      expect(found.sort()).toEqual(expected.sort());
    }),
  );
});

test("a control character is spelt out, and a number stays one", () => {
  const cells = ["\x1b[2Ja", "b\x9b\x00", "c\td", "e;f", "\t=1", "\r=1", -1e-7];
  expect([...csvLines([cells])]).toEqual([
    `\\x1b[2Ja,b\\x9b\\x00,"c\td","e;f","'\t=1","'\r=1",-1e-7\n`,
  ]);
});

test("no writer holds more than a line or a bicluster at once", () => {
  const labels = Array.from({ length: 40 }, (_, at) => `\x9b${at}`.padEnd(300, "x"));
  const instance = fromMatrix(labels.map((_, row) => labels.map((_, at) => (row + at) % 2)));
  const dataset = { ...toDataset(instance), rowLabels: labels, columnLabels: labels };
  const result = resultOf(
    dataset,
    Int32Array.from({ length: 80 }, (_, v) => v % 3),
  );
  const outputs = [writeEditsCsv(instance, result), writeMembershipCsv(result), writeJson(result)];
  for (const pieces of outputs) {
    for (const piece of pieces) expect(piece).toMatch(/^[^\x9b]{1,700}$/);
  }
  expect(JSON.parse([...writeJson(result)].join(""))).toEqual(result);
});

test.each([
  [{ resolution: 0.5 }, ["1.5", "2"]],
  [{ resolution: 0.5, modularityBound: 1 }, ["1", "1"]],
])("under %j, the edits' costs add up to the result's", (objective, costs) => {
  const instance = fromWeights([
    [4, -3, 2],
    [4, 4, -1],
  ]);
  const partition = Int32Array.of(0, 0, 0, 0, -1);
  const found = { ...resultOf(toDataset(instance), partition), partition, ...objective };
  const result = createResult(toDataset(instance), found);
  const [, ...edits] = rowsOf(toEditsCsv(instance, result));
  expect(edits.map((edit) => edit[3])).toEqual(costs);
  expect(result.cost).toBe(Number(costs[0]) + Number(costs[1]));
});

test("the writers refuse what is no result, or one of another instance", () => {
  const instance = fromMatrix([[1, 0]]);
  const result = resultOf(toDataset(fromMatrix([[1]])), Int32Array.of(0, 0));
  const calls = [
    () => toEditsCsv(instance, result),
    () => toEditsCsv(result as never, instance as never),
    () => toMembershipCsv(instance as never),
    () => [...writeJson(null as never)],
    () => writeInstance(instance, "xlsx" as never),
  ];
  for (const call of calls) expect(call).toThrow(InputError);
});
