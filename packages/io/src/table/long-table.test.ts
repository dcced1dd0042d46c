import { expect, test } from "vitest";
import { margins, read } from "../../test/helpers.js";
import type { ReadOptions } from "../index.js";

const records = `date,observer,flower,guest,seen,wind
2024-05-01,AB,rose,bee,2,3.5
2024-05-01,CD,rose,bee,3,3.5
2024-05-02,AB,rose,fly,1,0.5
2024-05-02,CD,iris,fly,4,0.5
2024-05-03,AB,iris,,1,2`;
const sides = { rowsFrom: "Flower", columnsFrom: "4", weighted: true };

test.each<[ReadOptions, number[]]>([
  [{}, [3, 1, 0, 4]],
  [{ repeats: "sum" }, [5, 1, 0, 4]],
  [{ repeats: "sum", valuesFrom: "none" }, [2, 1, 0, 1]],
  [{ valuesFrom: 6 }, [3.5, 0.5, 0, 0.5]],
])("records with %j", async (options, weights) => {
  const found = await read(records, { ...sides, ...options });
  expect([found.weights.flat(), found.rowLabels, found.columnLabels]).toEqual([
    weights,
    ["rose", "iris"],
    ["bee", "fly"],
  ]);
  expect(found.warnings.join()).toContain(
    "1 line with no name for the row or the column, from line 6",
  );
  expect(found.warnings.join()).not.toContain("--rows-from");
  expect(found.choices).toMatchObject({ rowsFrom: 3, columnsFrom: 4, hasRepeats: true });
});

test("records are never read as a matrix or as pairs in silence", async () => {
  expect((await read(records)).warnings.join()).toMatch(/"guest".*--rows-from/);
  expect((await read("ann,tea,shop\nann,jam,web\nben,jam,web")).warnings.join()).toContain(
    '"column 3" could be a side',
  );
});

test("a header of words over words is found by the name asked for", async () => {
  const text = "Export\nWho,Where,What\nAnn,Ys,Tea\nBen,Ur,Tea";
  expect((await margins(text, { rowsFrom: "Who", columnsFrom: "What" })).labels).toBe(
    "Ann,Ben × Tea",
  );
});

test("a column describes a side only if it does so to the end", async () => {
  const lines = Array.from(
    { length: 1500 },
    (_, at) => `u${at % 9},i${at % 7},kind${at % 7},shop${at < 1100 ? at % 9 : 0}`,
  );
  const { annotations } = await margins(["user,item,kind,shop", ...lines].join("\n"));
  expect(Object.keys(annotations)).toEqual(["kind"]);
});

test.each<[ReadOptions, RegExp]>([
  [{ rowsFrom: "plant" }, /--rows-from names "plant", .* 1 to 6, or one of "date"/],
  [{ columnsFrom: 7 }, /--columns-from names "7"/],
  [{ rowsFrom: 3, columnsFrom: "flower" }, /one column twice/],
  [{ ...sides, valuesFrom: "observer" }, /Line 2: "AB" in column 2/],
  [{ repeats: "mean" as never }, /repeats is "mean"/],
  [{ dropRows: "a" as never }, /a list of labels/],
])("refuses %j", async (options, message) => {
  await expect(read(records, options)).rejects.toThrow(message);
});

test.each([
  ["with the number of pairs", "3 4 9", 3],
  ["alone, over triples", "3 4", 3],
  ["no sizes, but a pair", "3 4 1", 4],
])("a first line of sizes: %s", async (_, first, pairsOfLastRow) => {
  const pairs = ["1 1", "1 2", "1 4", "2 1", "2 2", "2 3", "3 1", "3 2", "3 3"].map(
    (pair) => `${pair} 1`,
  );
  const { weights, rowLabels } = await read([first, ...pairs].join("\n"), { format: "edge-list" });
  expect(weights[rowLabels.indexOf("3")].filter((weight) => weight > 0)).toHaveLength(
    pairsOfLastRow,
  );
});

test("a tidy table's one measurement is its value, and unused numbers are named", async () => {
  const tidy = "gene,sample,arm,level\ng,s,ctl,1.5\ng,u,trt,2.5\nh,s,ctl,-3.5\nh,u,trt,4";
  expect((await read(tidy, { weighted: true })).weights.flat()).toEqual([1.5, 2.5, -3.5, 4]);
  expect((await read(tidy.replaceAll(".5", ""))).warnings.join()).toContain('"level" are not used');
});

test("a column beyond a short header goes by its number", async () => {
  const { warnings } = await read("a,b\np,u,tea,7,8\nq,v,jam,9,6", { header: true, rowsFrom: 2 });
  expect(warnings.join()).toContain('"column 4", "column 5" are not used');
});
