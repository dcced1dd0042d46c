import { gzipSync } from "node:zlib";
import { fromMatrix } from "@bicluster/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { weightTables } from "#test/arbitraries";
import { read, workbook } from "../test/helpers.js";
import { expectTableOrInputError, mutations } from "../test/mutations.js";
import { writeInstance } from "./index.js";

type Table = number[][];
type Writer = (table: Table) => string | Uint8Array;

const lines = (...parts: (string | string[])[]) => `${parts.flat().join("\n")}\n`;
const names = (table: Table, prefix: string) => table[0].map((_, at) => `${prefix}${at + 1}`);
const labelled = (table: Table, label: (row: number) => string[], separator = "\t") =>
  table.map((values, row) => [...label(row + 1), ...values].join(separator));
const triples = (table: Table) =>
  table.flatMap((values, row) => values.map((value, column) => [row + 1, column + 1, value]));
const size = (table: Table) => `${table.length} ${table[0].length}`;
const pajek = (table: Table) => `*Vertices ${table.length + table[0].length} ${table.length}`;

/** Each writes every value, and shares no code with the product. */
const valueWriters: Record<string, Writer> = {
  csv: (table) =>
    lines(
      `id,${names(table, "c")}`,
      labelled(table, (row) => [`r${row}`], ","),
    ),
  semicolons: (table) =>
    lines(
      ["", ...names(table, "c")].join(";"),
      labelled(table, (row) => [`r${row}`], ";"),
    ).replaceAll(".", ","),
  r: (table) =>
    lines(
      names(table, "c").join(" "),
      labelled(table, (row) => [`"r ${row}"`], " "),
    ),
  xlsx: (table) =>
    workbook({
      Data: [["id", ...names(table, "c")], ...table.map((values, row) => [`r${row}`, ...values])],
    }),
  "edge list": (table) => lines("from,to,weight", triples(table).map(String)),
  konect: (table) =>
    lines(
      "% bip signed",
      triples(table).map((triple) => triple.join(" ")),
    ),
  coordinate: (table) =>
    lines(
      "%%MatrixMarket matrix coordinate real general",
      `${size(table)} ${table.flat().length}`,
      triples(table)
        .reverse()
        .map((triple) => triple.join(" ")),
    ),
  array: (table) =>
    lines(
      "%%MatrixMarket matrix array real general",
      size(table),
      table[0].flatMap((_, column) => table.map((values) => `${values[column]}`)),
    ),
  "pajek edges": (table) =>
    lines(
      pajek(table),
      "*Edges",
      triples(table).map(([row, column, value]) => `${row} ${table.length + column} ${value}`),
    ),
  "pajek matrix": (table) =>
    lines(
      pajek(table),
      "*Matrix",
      labelled(table, () => []),
    ),
  soft: (table) =>
    gzipSync(
      lines(
        "^DATASET = GDS1",
        "!dataset_table_begin",
        ["ID_REF", "IDENTIFIER", ...names(table, "GSM")].join("\t"),
        labelled(table, (row) => [`${row}`, "7"]),
        "!dataset_table_end",
      ),
    ),
  series: (table) =>
    lines(
      "!series_matrix_table_begin",
      ["ID_REF", ...names(table, "GSM")].join("\t"),
      labelled(table, (row) => [`"${row}"`]),
      "!series_matrix_table_end",
    ),
  gct: (table) =>
    lines(
      "#1.2",
      size(table),
      ["Name", "Description", ...names(table, "c")].join("\t"),
      labelled(table, (row) => [`${row}`, ""]),
    ),
};

const written = (format: "matrix" | "matrix-market") => (table: Table) =>
  [...writeInstance(fromMatrix(table), format)].join("");
const edgeWriters: Record<string, Writer> = {
  matrix: written("matrix"),
  "matrix-market": written("matrix-market"),
  "machine-part": (table) =>
    lines(
      "# machines and parts",
      size(table),
      table.map((values, row) =>
        [row + 1, ...values.flatMap((value, at) => (value > 0 ? [at + 1] : []))].join(" "),
      ),
    ),
};

const graphs = weightTables(12, 9, ["unit", "sparse"]);

describe("an instance reads back the same, with its format detected", () => {
  test.each(Object.entries(valueWriters))("values as %s", async (_, write) => {
    await fc.assert(
      fc.asyncProperty(weightTables(8, 8), async (table) => {
        expect((await read(write(table), { weighted: true })).weights).toEqual(table);
      }),
    );
  });

  test.each(Object.entries({ ...valueWriters, ...edgeWriters }))(
    "edges as %s",
    async (_, write) => {
      await fc.assert(
        fc.asyncProperty(graphs, async (table) => {
          const zeroOne = table.map((values) => values.map((value) => Number(value > 0)));
          expect((await read(write(zeroOne))).weights).toEqual(table);
        }),
      );
    },
  );

  test("edges as an edge list, by their labels", async () => {
    await fc.assert(
      fc.asyncProperty(graphs, async (table) => {
        const edges = triples(table).filter(([, , value]) => value > 0);
        fc.pre(edges.length > 0);
        const { weights, rowLabels, columnLabels } = await read(
          [...writeInstance(fromMatrix(table), "edge-list")].join(""),
        );
        const found = triples(weights).filter(([, , value]) => value > 0);
        const named = found.map(
          ([row, column]) => `${rowLabels[row - 1]},${columnLabels[column - 1]},1`,
        );
        expect(named.sort()).toEqual(edges.map(String).sort());
      }),
    );
  });
});

const options = fc.record(
  {
    format: fc.constantFrom(
      "matrix",
      "edge-list",
      "gct",
      "pajek",
      "konect",
      "machine-part",
      "soft",
      "baskets",
      "bi-force",
      "dl",
    ),
    header: fc.boolean(),
    labelColumns: fc.nat(3),
    skip: fc.nat(3),
    rowsFrom: fc.constantFrom(1, 3, "id"),
    weighted: fc.boolean(),
    threshold: fc.constantFrom("q25", -1),
  },
  { requiredKeys: [] },
);

test.each(Object.entries({ ...valueWriters, ...edgeWriters }))(
  "mutated %s gives an instance or an input error",
  async (_, write) => {
    await fc.assert(
      fc.asyncProperty(
        weightTables(4, 4),
        mutations,
        fc.oneof(fc.constant({}), options),
        (table, changes, given) => expectTableOrInputError(write(table), changes, given),
      ),
      { numRuns: 250 },
    );
  },
);
