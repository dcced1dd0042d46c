import { describe, expect, test } from "vitest";
import { read, workbook } from "../../test/helpers.js";

const banner = "%%MatrixMarket matrix";
const vertices = '*Vertices 5 2\n1 "p p" 0.1 0.2\n2 q\n3 "a"\n4 "b"\n5 "c"\n';
const soft = (table: string) =>
  `^DATASET = GDS1\n!dataset_title = "odd\n!dataset_table_begin\n${table}`;
const series = (table: string) =>
  `!Series_title\t"two\nlines"\n!series_matrix_table_begin\n"ID_REF"\t"GSM1"\t"GSM2"\t"GSM3"\n${table}!series_matrix_table_end\n`;

test.each<[string, string, string]>([
  ["machine-part", "# shop\n2 3\n1 1 3\n2 2\n", "101/010"],
  ["machine-part", "3 3\n1 1 3\n2\n3 2", "101/000/010"],
  ["machine-part", "# machines, parts\n2 2\n1 2\n2 1", "01/10"],
  ["konect", "% bip unweighted\n% 3 2 4\n1 1\n1 3\n2 2\n", "1010/0100"],
  ["konect", "% bip positive\n1\t1\t2\t999\n1\t3\t1\t999\n2\t2\t5\t999\n1\t1\t2\t1000", "101/010"],
  [
    "matrix-market",
    `${banner} coordinate pattern general\n% note\n2 3 3\n1 1\n2 2\n1 3`,
    "101/010",
  ],
  ["matrix-market", `${banner} coordinate real symmetric\n3 3 2\n2 1 1.5\n3 3 2`, "010/100/001"],
  ["matrix-market", `${banner} coordinate integer skew-symmetric\n2 2 1\n2 1 -1`, "01/00"],
  ["matrix-market", `${banner} array real general\n2 3\n1\n0\n0\n1\n1\n0`, "101/010"],
  ["matrix-market", `${banner} ARRAY integer symmetric\n3 3\n1\n0\n1\n0\n0\n0`, "101/000/100"],
  ["matrix-market", `${banner} array integer skew-symmetric\n3 3\n1\n0\n-1`, "000/101/000"],
  ["pajek", `${vertices}*Arcs\n*Edges\n1 3\n5 1 1\n2 4 2 c Red`, "101/010"],
  ["pajek", `% note\n${vertices}*ARCS :1 "buys"\n1 3 c Red\n*edgeslist\n1 5\n2 4`, "101/010"],
  ["pajek", "*vertices 5 2\n*Arcslist\n1 3 5\n2 4", "101/010"],
  [
    "pajek",
    `*Network x\n${vertices}*Matrix\n1 0\n1\n0 1 0\n*Partition y\n*Vertices 5\n1\n1\n2\n2\n2`,
    "101/010",
  ],
  [
    "soft",
    soft(
      'ID_REF\tIDENTIFIER\tGSM1\tGSM2\tGene ID\tTitle\np\tg\t9\t1\t77\t5" end\nq\tg\tnull\t5\t78\n!dataset_table_end',
    ),
    "10/?1",
  ],
  ["series-matrix", series('"p"\t9\t1\t5\n"q"\t\t7\t2\n'), "101/?10"],
  ["gct", "#1.2\n2\t3\nName\tDescription\ta\tb\tc\np\tna\t9\t1\t5\nq\t7\t\t7\t2", "101/?10"],
  ["gct", "#1.3\n2\t3\t0\t1\nid\ta\tb\tc\nkind\tu\tu\tv\np\t9\t1\t5\nq\t\t7\t2", "101/?10"],
])("%s: %j", async (format, text, picture) => {
  expect(await read(text)).toMatchObject({ format, picture });
});

test("labels come from Pajek's vertices and GEO's ID_REF", async () => {
  expect(await read(`${vertices}*Edges\n1 3`)).toMatchObject({
    rowLabels: ["p p", "q"],
    columnLabels: ["a", "b", "c"],
  });
  expect(await read(series('"p"\t9\t1\t5\n'))).toMatchObject({
    rowLabels: ["p"],
    columnLabels: ["GSM1", "GSM2", "GSM3"],
  });
});

test.each<[string, RegExp]>([
  ["3 3\n1 1 3\n2 2 3", /cut short: line 1 announces 3 machines, but 2 follow/],
  ["3 3\n1 1 3\n2 2 9\n3 1 2", /Line 3: part 9 is outside 1 to 3/],
  ["% sym unweighted\n1 2", /"sym" network is not bipartite/],
  ["% asym positive\n1 2 3", /"asym" network is not bipartite/],
  ["% bip unweighted\n% 3 2 2\n1 1\n2 2", /cut short: line 2 announces 3 edges/],
  ["% bip unweighted\n1 1\n2", /Line 3: expected the column/],
  [`${banner} coordinate pattern general\n2 2 3\n1 1`, /cut short/],
  [`${banner} coordinate pattern general\n2 2 1\n0 1`, /Line 3: row 0 is outside/],
  [`${banner} coordinate pattern general\n2 2 1\n1 1\n2 2`, /Line 4: .*more follow/],
  [`${banner} coordinate complex general\n1 1 1\n1 1 1 1`, /complex/],
  [`${banner} array real general\n2 2\n1\n2\n3`, /cut short/],
  ["*Vertices 3\n*Edges\n1 2", /one-mode/],
  [`${vertices}*Edges\n1 2`, /Line 8: vertices 1 and 2 are on the same side/],
  [`${vertices}*Matrix\n1 0 1`, /cut short/],
  [vertices, /cut short/],
  [soft("ID_REF\tIDENTIFIER\tGSM1\np\tg\t1\n"), /cut short: .* without !dataset_table_end/],
  ["^DATABASE = Geo\n^SERIES = GSE1\n", /Line 2: .*not a data set/],
  [series(""), /The record has no values/],
  ["#1.2\n3\t1\nName\tDescription\ta\np\tna\t1", /cut short/],
  ["#1.2\n1\t2\nName\tDescription\ta\np\tna\t1", /Line 3: the header has 3 cells/],
  ["<!DOCTYPE html>\n<p>Not found</p>", /HTML, XML or JSON/],
])("refuses %j", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

describe("xlsx", () => {
  const book = workbook({
    Notes: [["Read me"]],
    "R&amp;D": [
      ["Title"],
      [],
      [null, "id", 2023, 2024],
      [null, "p", "x", null],
      [null, "q", true, 1],
    ],
    Pairs: [
      ["user", "item"],
      ["p", "a"],
      ["q", "a"],
    ],
  });

  test("a sheet is chosen by name or number, and judged like any table", async () => {
    for (const sheet of ["r&d", 2, "2"]) {
      expect(await read(book, { sheet })).toMatchObject({
        picture: "10/11",
        rowLabels: ["p", "q"],
        columnLabels: ["2023", "2024"],
      });
    }
    expect(await read(book, { sheet: "Pairs" })).toMatchObject({
      format: "edge-list",
      picture: "1/1",
    });
  });

  test("a refusal names the other sheets", async () => {
    await expect(
      read(workbook({ Notes: [["Read me"]], "R&amp;D": [], Pairs: [] })),
    ).rejects.toThrow(/Sheet "Notes": .*--sheet "R&D", "Pairs"/);
    await expect(read(book, { sheet: "Nope" })).rejects.toThrow('one of "Notes", "R&D", "Pairs"');
    await expect(read(book.subarray(0, 300))).rejects.toThrow("cut short or damaged");
  });

  test("one far-off cell is refused before the sheet is filled in", async () => {
    const far = workbook({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' });
    await expect(read(far)).rejects.toThrow("limit of 10,000,000 cells in a sheet");
  });
});
