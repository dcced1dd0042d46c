import {
  ALONE,
  fromEdges,
  fromMatrix,
  fromWeights,
  InputError,
  plantedInstance,
  randomInstance,
} from "@bicluster/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { tablesWithLabels } from "#test/arbitraries";
import { cellsOf, parse, resultOf } from "../test/helpers.js";
import { describeResult, describeRun, palettes, toHtml, toSvg } from "./index.js";

describe("toSvg", () => {
  it("draws each edit at the crossing of its own labels", () => {
    fc.assert(
      fc.property(tablesWithLabels(), ({ weights, labels }) => {
        const instance = fromWeights(weights);
        const result = resultOf(instance, labels, undefined, {
          rowLabels: weights.map((_, row) => `r${row}`),
          columnLabels: weights[0].map((_, column) => `c${column}`),
        });
        const svg = toSvg(instance, result);
        const { texts } = parse(svg);
        const after = texts.slice(texts.indexOf("Reordered"));
        const rows = after.filter((text) => /^r\d$/.test(text));
        const columns = after.filter((text) => /^c\d$/.test(text));
        const expected = { added: [], removed: [] };
        for (const [row, line] of weights.entries()) {
          for (const [column, weight] of line.entries()) {
            const inside = labels[row] >= 0 && labels[row] === labels[weights.length + column];
            const cell = `${rows.indexOf(`r${row}`)},${columns.indexOf(`c${column}`)}`;
            if (inside && weight < 0) expected.added.push(cell);
            if (!inside && weight > 0) expected.removed.push(cell);
          }
        }
        expect(cellsOf(svg, palettes.light.added).sort()).toEqual(expected.added.sort());
        expect(cellsOf(svg, palettes.light.removed).sort()).toEqual(expected.removed.sort());
      }),
    );
  });

  it.each([
    [1, 1],
    [1, 6],
    [6, 1],
    [1, 3000],
    [3000, 1],
    [5, 4],
    [0, 0],
    [0, 3],
  ])("draws %i × %i, all zeros and all ones", (rows, columns) => {
    for (const density of [0, 1]) {
      const instance = randomInstance({ rows, columns, density });
      const result = resultOf(instance, new Array(rows + columns).fill(density ? 0 : ALONE));
      const svg = toSvg(instance, result);
      expect(parse(svg).texts).toContain("Cost 0: no edit is needed.");
      expect(cellsOf(svg, palettes.light.edge).length > 0).toBe(density * rows * columns > 0);
      expect(toHtml(instance, result)).toContain("proven optimal");
    }
  });

  it("keeps any label as text", () => {
    const instance = fromMatrix([[1, 0]]);
    const draw = (label) => {
      const labels = { rowLabels: [label], columnLabels: [label, label] };
      const result = resultOf(instance, [0, 0, 0], undefined, labels);
      return [toSvg, toHtml].map((write) => write(instance, result, { title: label }));
    };
    const tags = (text) => text.match(/<\/?\w+/g);
    const plain = draw("a");
    const hostile = ["<img src=x onerror=a()>", "=1+1", "</title><script>", `"'&amp;]]>`, "$&"];
    for (const label of hostile) {
      expect(parse(draw(label)[0]).texts).toContain(label);
      expect(draw(label).map(tags)).toEqual(plain.map(tags));
    }
    fc.assert(
      fc.property(fc.string({ unit: "binary", minLength: 1, maxLength: 60 }), (label) => {
        parse(draw(`${label}\0\ud800\uffff`)[0]);
        expect(draw(label).map(tags)).toEqual(plain.map(tags));
      }),
    );
  });

  it("refuses the result of another instance", () => {
    const result = resultOf(fromMatrix([[1, 0]]), [0, 0, ALONE]);
    expect(() => toSvg(fromMatrix([[1]]), result)).toThrow(InputError);
    expect(() => toHtml(fromMatrix([[0, 1]]), result)).toThrow(/add 1 and remove 1/);
  });
});

describe("large instances", () => {
  it("keeps the report of a million noisy cells under 2 MB", () => {
    const planted = plantedInstance({ rows: 8799, columns: 122, biclusters: 3, noise: 0.3 });
    const html = toHtml(planted.instance, resultOf(planted.instance, planted.partition));
    expect(Buffer.byteLength(html)).toBeLessThan(2e6);
    expect(html).toContain("A dot blends the pairs of about 34 rows and 1 column.");
    expect(html).toContain("These are the first 500");
  });

  it("draws 40 billion sparse cells, and enlarges some of their biclusters", () => {
    const side = 200_000;
    const edges = Array.from({ length: side }, (_, at) => [at, at] as const);
    const instance = fromEdges(side, side, edges);
    const blocks = Array.from({ length: 2 * side }, (_, vertex) => vertex % side);
    const svg = toSvg(instance, resultOf(instance, blocks));
    expect(svg.length).toBeLessThan(100_000);
    expect(parse(svg).texts).toContain("Detail: 60 biclusters on the diagonal");
    expect(svg).toContain("Faint dots are strengthened.");
  });
});

describe("toHtml", () => {
  const instance = fromMatrix([
    [1, 1, 0],
    [1, 0, 1],
    [0, 0, 0],
  ]);
  const labels = { rowLabels: ["Ann", "Ann", "Cy"], columnLabels: ["x", "y", "z"] };
  const html = toHtml(instance, resultOf(instance, [0, 0, ALONE, 0, 0, ALONE], {}, labels));

  it("lists members, repeated labels included, loners and edits", () => {
    expect(html).toContain("<td>2 × 2<td>Ann · Ann<td>x · y");
    expect(html).toMatch(/1 row<td>Cy\n.*1 column<td>z/);
    expect(html).toMatch(/Added pairs \(1\).*<td>Ann<td>y\n.*Removed edges \(1\).*<td>Ann<td>z\n/s);
  });

  it("refers to nothing outside itself", () => {
    expect(html).not.toMatch(/<script|<link|src=|href=|url\(|@import/);
  });
});

describe("the words", () => {
  const instance = fromMatrix([
    [1, 1],
    [1, 0],
  ]);
  const say = (outcome) => describeResult(resultOf(instance, [0, 1, 0, 1], outcome));

  it("give cost, bound and gap, rounding the gap up", () => {
    expect(say({ lowerBound: 2 })).toEqual({
      headline: "2 biclusters, the best found",
      value: "Cost 3: 1 pair added and 2 edges removed.",
      proof:
        "No solution costs less than 2, so at most 33.34% of the cost can still be saved (the gap).",
    });
    expect(say({ lowerBound: 2.99999999 }).proof).toContain("at most 0.01%");
    expect(say({}).proof).toContain("No lower bound is known");
    expect(say({ lowerBound: 3 }).headline).toBe("2 biclusters, proven optimal");
  });

  it("speak of efficacy when that is the objective", () => {
    const open = say({ efficacyBound: 0.75 });
    expect(open.value).toBe("Grouping efficacy 25%: 1 pair added and 2 edges removed.");
    expect(open.proof).toMatch(/exceeds 75%, so at most 50 percentage points/);
    expect(say({ efficacyBound: 0.75001 }).proof).toMatch(/exceeds 75.01%, so at most 50.01 /);
    expect(say({ efficacyBound: 0.25 }).proof).toContain("no grouping is better");
    expect(say({ efficacyBound: 1, lowerBound: 3 }).headline).toContain("the best found");
  });

  it("say how the run ended", () => {
    expect(describeRun(resultOf(instance, [0, 1, 0, 1]))).toBe(
      "Method auto with seed 1 reached the time limit after 1.5 s.",
    );
  });
});
