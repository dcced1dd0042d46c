import { eachValue } from "@bicluster/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytesOf, npy } from "../test/helpers.js";
import { expectTableOrInputError, mutations } from "../test/mutations.js";
import { type ReadOptions, readTable } from "./index.js";

interface Graph {
  rows: string[];
  columns: string[];
  /** Row, column and value. Every row and column has one. */
  pairs: [number, number, number][];
}

const endings = ["", "é", " & co", "-1", " <b>", "'s", "字", "𝛂"];

const graphs = fc
  .tuple(fc.integer({ min: 2, max: 6 }), fc.integer({ min: 2, max: 6 }))
  .chain(([height, width]) =>
    fc.tuple(
      fc.array(fc.array(fc.nat(9), { minLength: width, maxLength: width }), {
        minLength: height,
        maxLength: height,
      }),
      fc.constantFrom(...endings),
    ),
  )
  .map(
    ([cells, ending]): Graph => ({
      rows: cells.map((_, at) => `row${at}${ending}`),
      columns: cells[0].map((_, at) => `item${at}${ending}`),
      pairs: cells.flatMap((line, row) =>
        line.flatMap((cell, column): Graph["pairs"] =>
          cell > 4 || row * column === 0 ? [[row, column, (cell + 1) / 4]] : [],
        ),
      ),
    }),
  );

const lines = (...parts: (string | string[])[]) => `${parts.flat().join("\n")}\n`;
const xml = (text: string) =>
  text.replace(/[&<]|[^ -~]/gu, (found) => `&#${found.codePointAt(0)};`);
const quote = (text: string) => `"${text}"`;
const itemsOf = ({ columns, pairs }: Graph, row: number) =>
  pairs.filter(([at]) => at === row).map(([, column]) => columns[column]);
const valuesOf = ({ columns, pairs }: Graph, row: number) =>
  columns.map((_, column) => pairs.find(([r, c]) => r === row && c === column)?.[2] ?? 0);
const nodesOf = ({ rows, columns }: Graph) => [...rows, ...columns];
/** Undirected graphs list an edge from either end. */
const edgesOf = ({ rows, pairs }: Graph) =>
  pairs.map(([row, column, value], at) =>
    at % 2 === 0 ? [row, rows.length + column, value] : [rows.length + column, row, value],
  );
const dl = ({ rows, columns }: Graph) => `DL NR=${rows.length}, NC=${columns.length}`;

interface Writer {
  write(graph: Graph): string | Uint8Array;
  options?: ReadOptions;
  /** What the format cannot hold. */
  lacks?: "values" | "labels";
}

/** None shares code with the product. */
const writers: Record<string, Writer> = {
  baskets: {
    write: (graph) => lines(graph.rows.map((row, at) => `${[row, ...itemsOf(graph, at)]}`)),
    options: { format: "baskets", labelColumns: 1, header: false },
    lacks: "values",
  },
  "baskets in a cell": {
    write: (graph) =>
      lines(
        "id,items",
        graph.rows.map((row, at) => `${row},"${itemsOf(graph, at).join(", ")}"`),
      ),
    options: { format: "baskets", columnsFrom: "items" },
    lacks: "values",
  },
  gmt: {
    write: (graph) =>
      lines(graph.rows.map((row, at) => [row, "na", ...itemsOf(graph, at)].join("\t"))),
    options: { name: "sets.gmt" },
    lacks: "values",
  },
  sif: {
    write: (graph) =>
      lines(graph.rows.map((row, at) => [row, "pd", ...itemsOf(graph, at)].join("\t"))),
    lacks: "values",
  },
  records: {
    write: ({ rows, columns, pairs }) =>
      lines(
        "when,what,share,who",
        pairs.flatMap(([row, column, value]) =>
          [1, 2].map((day) => `2024-05-0${day},${columns[column]},${value / 2},${rows[row]}`),
        ),
      ),
    options: { rowsFrom: "who", columnsFrom: 2, valuesFrom: "share", repeats: "sum" },
  },
  networkx: {
    write: (graph) =>
      lines(
        edgesOf(graph).map(
          ([u, v, value]) =>
            `${nodesOf(graph)[u]}\t${nodesOf(graph)[v]}\t{'c': 'red', 'weight': ${value}}`,
        ),
      ),
  },
  "bi-force": {
    write: ({ rows, columns, pairs }) =>
      lines(
        `${rows.length}\t${columns.length}`,
        pairs.map(
          ([row, column, value], at) =>
            `${(at % 2 ? [rows[row], 0, columns[column], 1] : [columns[column], 1, rows[row], 0]).join("\t")}\t${value}`,
        ),
      ),
  },
  graphml: {
    write: (graph) =>
      lines(
        '<?xml version="1.0"?><graphml><key id="n" for="node" attr.name="name"/><key id="w" for="edge" attr.name="weight"/>',
        '<key id="b" for="node" attr.name="bipartite"><default>0</default></key><graph edgedefault="undirected">',
        nodesOf(graph)
          .map(
            (name, at) =>
              `<node id="n${at}"><data key="n">${xml(name)}</data>${at < graph.rows.length ? "" : '<data key="b">1</data>'}</node>`,
          )
          .reverse(),
        edgesOf(graph).map(
          ([u, v, value]) =>
            `<edge source="n${u}" target="n${v}"><data key="w">${value}</data></edge>`,
        ),
        "</graph></graphml>",
      ),
  },
  gexf: {
    write: (graph) =>
      lines(
        "<gexf><graph><nodes>",
        nodesOf(graph).map((name, at) => `<node id="${at}" label="${xml(name)}"/>`),
        "</nodes><edges>",
        edgesOf(graph).map(
          ([u, v, value]) => `<edge source="${u}" target="${v}" weight="${value}"/>`,
        ),
        "</edges></graph></gexf>",
      ),
  },
  gml: {
    write: (graph) =>
      lines(
        'Creator "a test"\ngraph [',
        nodesOf(graph).map(
          (name, at) =>
            `node [ id ${at} label "${xml(name)}" graphics [ x 1 ] type ${Number(at >= graph.rows.length)} ]`,
        ),
        edgesOf(graph).map(([u, v, value]) => `edge [\nsource ${u} target ${v}\nvalue ${value} ]`),
        "]",
      ),
  },
  "dl matrix": {
    write: (graph) =>
      lines(
        dl(graph),
        "labels embedded",
        "data:",
        graph.columns.map(quote).join(" "),
        graph.rows.map((row, at) => `${quote(row)}\n${valuesOf(graph, at).join(" ")}`),
      ),
  },
  "dl edges": {
    write: (graph) =>
      lines(
        dl(graph),
        `row labels: ${graph.rows.map(quote)}`,
        "col labels:",
        graph.columns.map(quote),
        "format = el2",
        "data:",
        graph.pairs.map(([row, column, value]) => `${row + 1} ${column + 1} ${value}`),
      ),
  },
  "dl nodes": {
    write: (graph) =>
      lines(
        `${dl(graph)} format=nodelist2`,
        "row labels embedded",
        "column labels embedded",
        "data:",
        graph.rows.map((row, at) => [row, ...itemsOf(graph, at)].map(quote).join(" ")),
      ),
    lacks: "values",
  },
  biom: {
    write: ({ rows, columns, pairs }) =>
      JSON.stringify({
        format: "Biological Observation Matrix 1.0.0",
        matrix_type: "sparse",
        data: pairs,
        rows: rows.map((id) => ({ id, metadata: { taxonomy: ["k__A", id] } })),
        columns: columns.map((id) => ({ id, metadata: null })),
      }),
  },
  npy: {
    write: (graph) =>
      npy(
        "<f4",
        [graph.rows.length, graph.columns.length],
        Float32Array.from(graph.rows.flatMap((_, at) => valuesOf(graph, at))),
      ),
    lacks: "labels",
  },
};

describe.each(Object.entries(writers))("%s", (_, { write, options = {}, lacks }) => {
  test("reads back what was written", async () => {
    await fc.assert(
      fc.asyncProperty(graphs, async (graph) => {
        const content = write(graph);
        const { table } = await readTable(
          typeof content === "string" ? bytesOf(content) : content,
          options,
        );
        const found: string[] = [];
        eachValue(table, (row, column, value) => {
          if (value !== 0)
            found.push(`${[table.rowLabels[row], table.columnLabels[column], value]}`);
        });
        const expected = graph.pairs.map(([row, column, value]) =>
          lacks === "labels"
            ? `${[row + 1, column + 1, value]}`
            : `${[graph.rows[row], graph.columns[column], lacks === "values" ? 1 : value]}`,
        );
        expect(found.sort()).toEqual(expected.sort());
      }),
      { numRuns: 30 },
    );
  });

  test("gives a table or an input error once mutated", async () => {
    await fc.assert(
      fc.asyncProperty(graphs, mutations, fc.constantFrom(options, {}), (graph, changes, given) =>
        expectTableOrInputError(write(graph), changes, given),
      ),
      { numRuns: 100 },
    );
  });
});
