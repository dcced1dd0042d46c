import fc from "fast-check";
import { expect, test } from "vitest";
import { read } from "../../test/helpers.js";
import { parseCell } from "./cell.js";
import { Cells } from "./cells.js";
import { type Row, rowsOf, usedLength } from "./rows.js";
import { scanText } from "./scan.js";
import { Vertices } from "./vertices.js";

const textOf = (units: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: "max" });

test("the quick scan finds the rows that the CSV library finds", () => {
  const blocks = fc.array(
    textOf(["a", "1", ",", ",", " ", "\n", '"q"', '"', "é", "\t", "long ".repeat(9)], 12),
    { maxLength: 3 },
  );
  const outcome = (collect: (rows: Row[]) => void) => {
    const rows: Row[] = [];
    try {
      collect(rows);
    } catch (error) {
      return (error as Error).message;
    }
    return rows
      .filter((row) => usedLength(row) > 0)
      .map(({ cells, line }) => [line, cells.map((cell) => cell.trim())]);
  };
  fc.assert(
    fc.property(blocks, fc.constantFrom(",", " "), (texts, separator) => {
      const source = texts.map((text, at) => ({ text, line: 100 * at }));
      expect(
        outcome((rows) => scanText(source, separator)((cells) => rows.push(cells.toRow()))),
      ).toEqual(outcome((rows) => rows.push(...rowsOf(source, separator))));
    }),
    { numRuns: 1000 },
  );
});

test("the quick way to a number rounds as the slow one does", () => {
  const written = fc.tuple(fc.double({ min: -1e25, max: 1e25 }), fc.integer({ min: 1, max: 18 }));
  const cell = fc.oneof(
    textOf([..."0123456789.,-+eE"], 7),
    textOf([..."0123456789."], 19),
    written.map(([value, digits]) => value.toPrecision(digits)),
  );
  fc.assert(
    fc.property(cell, fc.constantFrom("point", "comma"), (text, decimal) => {
      const cells = new Cells().load({ cells: ["7", text, "-1"], line: 1 });
      expect(cells.value(1, decimal)).toBe(parseCell(text, decimal));
    }),
    { numRuns: 3000 },
  );
});

test("names are numbered as a Map would number them", () => {
  // é and ũ differ only in their upper byte.
  const names = fc.array(textOf(["a", "b", " ", "é", "ũ", "e\u0301", "abcd"], 4), {
    maxLength: 300,
    size: "max",
  });
  fc.assert(
    fc.property(names, (mentions) => {
      const vertices = new Vertices();
      const labels = mentions.map((name) => name.trim().normalize());
      const distinct = [...new Set(labels)].filter((label) => label !== "");
      expect(mentions.map((name) => vertices.numberOf(name))).toEqual(
        labels.map((label) => distinct.indexOf(label)),
      );
      expect(vertices.labels).toEqual(distinct);
    }),
    { numRuns: 40 },
  );
});

test("accountants' negatives are numbers", async () => {
  const { weights } = await read('id,a,b,c\np,(2.5),2.5-,"(1,234.5)"\nq,1,2,3', { weighted: true });
  expect(weights[0]).toEqual([-2.5, -2.5, -1234.5]);
});

test("a no-break space splits numbers, but no name", async () => {
  expect((await read("New\u00a0York tea\nSão\u00a0Paulo\u00a02 tea")).rowLabels).toEqual([
    "New\u00a0York",
    "São\u00a0Paulo\u00a02",
  ]);
  expect((await read("1\u00a00 1\n0 1\u00a01")).picture).toBe("101/011");
  expect((await read("p\u00a01\u00a00\u00a01\nq\u00a00\u00a01\u00a01")).picture).toBe("101/011");
});
