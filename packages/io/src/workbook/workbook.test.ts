import { expect, test } from "vitest";
import { margins, read, workbook } from "../../test/helpers.js";

const data = [
  ["id", "a", "b"],
  ["p", 1, 0],
  ["q", 0, 1],
];

test("empty sheets and notes are passed over, but not a table with a fault", async () => {
  const notes = [
    ["id", "the sample"],
    ["a", "first"],
    ["b", "second"],
  ];
  const { picture, choices } = await read(
    workbook({ Empty: [], Title: [["Results"]], README: notes, Data: data }),
  );
  expect([picture, choices?.sheet, choices?.sheets?.length]).toEqual(["10/01", "Data", 4]);
  const faulty = workbook({ First: [...data, ["r", "oops", 1]], Second: data });
  await expect(read(faulty)).rejects.toThrow(/Sheet "First": Line 4/);
});

test("merged groups are filled, and a merged title is not", async () => {
  const rows = [
    [],
    [null, "Counts"],
    [null, "gene", "ctl", null, "trt", null],
    [null, null, 1, 2, 1, 2],
    [null, "p", 5, 3, 0, 0],
    [null, "q", 0, 0, 7, 2],
  ];
  const book = workbook({ Data: rows }, ["B2:F2", "B3:B4", "C3:D3", "E3:F3"]);
  expect(await margins(book)).toMatchObject({
    labels: "p,q × ctl 1,ctl 2,trt 1,trt 2",
    picture: "1100/0011",
  });
});

test("a typed number stays itself under either decimal mark", async () => {
  const book = workbook({
    Data: [
      ["id", "a", "b"],
      ["p", 1.234, "1.234"],
      ["q", "0,5", 2],
    ],
  });
  expect((await read(book, { weighted: true })).weights.flat()).toEqual([1.234, 1234, 0.5, 2]);
});

test("a merged range beyond the cells fills nothing more", async () => {
  expect((await read(workbook({ Data: data }, ["C3:XFD1048576"]))).picture).toBe("10/01");
});
