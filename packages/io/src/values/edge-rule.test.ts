import { expect, test } from "vitest";
import { read } from "../../test/helpers.js";
import type { ReadOptions } from "../index.js";

test.each<[string, ReadOptions, string, number | null]>([
  ["1 -1 1\n-1 1 1", {}, "101/011", null],
  ["5 0 7 9\n3 0 1 2", {}, "1011/1011", null],
  ["5 0 7 9\n3 4 1 2", {}, "1011/0100", 3.5],
  ["5 0 0 0\n0 -2 1 0", {}, "1111/1011", 0],
  ["1 2 3 4 5", { threshold: "q25" }, "01111", 2],
  ["1 2 3 6", { threshold: "q75" }, "0001", 3.75],
  ["1 2 3 4", { threshold: 3 }, "0011", 3],
  ["1 NA 3 8", {}, "0?11", 3],
  ["1 NA 3 8", { missing: "absent" }, "0011", 3],
  ["-Inf 1 3 Inf", {}, "0011", 2],
  ["p,a,-3\np,b,-1\nq,b,-2", {}, "01/01", -2],
])("%j with %j", async (text, options, picture, threshold) => {
  expect(await read(text, options)).toMatchObject({ picture, threshold });
});

test("weights are values minus the threshold, and an unlisted pair has the value 0", async () => {
  expect((await read("2 -1\n-3 1", { weighted: true })).weights).toEqual([
    [2, -1],
    [-3, 1],
  ]);
  const options = { weighted: true, threshold: 2, missing: "absent" } as const;
  const expected = [
    [3, -2],
    [-2, 0],
  ];
  expect((await read("5 0\nNA 2", options)).weights).toEqual(expected);
  expect((await read("p,a,5\nq,a,NA\nq,b,2", options)).weights).toEqual(expected);
  await expect(read("1 -2\nInf 3", { weighted: true })).rejects.toThrow('Row "2", column "1"');
});

test("a rule that leaves nothing to decide draws a warning", async () => {
  expect((await read("1 2 3 4", { threshold: 9 })).warnings.join()).toContain("No edge is left");
  expect((await read("1 0\n0 1", { weighted: true })).warnings.join()).toContain("--threshold");
});

test("values of every kind survive compact storage", async () => {
  const cell = (row: number, column: number) =>
    row === 150 ? [-127, -128, 300, 0.5][column % 4] : ["", "NA", 127, -126, 0][(row + column) % 5];
  const table = Array.from({ length: 300 }, (_, row) =>
    Array.from({ length: 100 }, (_, column) => cell(row, column)),
  );
  const { weights, missing } = await read(table.join("\n"), {
    weighted: true,
    header: false,
    labelColumns: 0,
  });
  expect(weights).toEqual(table.map((line) => line.map((value) => Number(value) || 0)));
  expect(missing).toBe(table.flat().filter((value) => typeof value === "string").length);
});
