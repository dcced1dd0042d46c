import { ALONE, createTable, fromEdges, fromMatrix, InputError, toDataset } from "@bicluster/core";
import { weigh } from "@bicluster/weights";
import { describe, expect, it } from "vitest";
import { parse, resultOf } from "../../test/helpers.js";
import * as plot from "../index.js";

const { describeConditions, describeResult, toHtml, toSvg } = plot;
const range = (length) => Array.from({ length }, (_, at) => at);

describe("the report", () => {
  it("advises on a degenerate answer, with a command for the file", () => {
    const values = range(40).map((row) =>
      range(8).map((column) => (row < 20 ? 900 : 9) + 1.37 * row + column / 7),
    );
    const dataset = weigh(createTable(values));
    const result = resultOf(
      dataset,
      range(48).map((v) => (v < 20 || v >= 40 ? 0 : ALONE)),
    );
    expect(toHtml(dataset, result, { title: "a.csv", file: "in/my <data>.csv" })).toContain(
      "<pre>bicluster solve &#39;in/my &#60;data&#62;.csv&#39; --preset expression</pre>",
    );
  });

  it("lists symbols, the firmest first, and what a bicluster is rich in, all as text", () => {
    const weak = range(24).map((column) => Number(column < 8));
    const strong = range(24).map((column) => Number(column < 12));
    const table = createTable([weak, strong, strong.map((value) => 1 - value)], {
      rowAnnotations: [{ name: "symbol", values: ["<i>weak", "strong", "other"] }],
      columnAnnotations: [
        { name: "<u>", values: strong.map((value) => (value ? "<b>liver" : "brain")) },
      ],
    });
    const dataset = weigh(table);
    const html = toHtml(dataset, resultOf(dataset, [0, 0, 1, ...strong.map((value) => 1 - value)]));
    expect(html).toContain("<td>strong · &#60;i&#62;weak<td>");
    expect(html).toContain("12 of 12 are &#60;b&#62;liver");
    expect(html).not.toMatch(/<[biu]>/i);
    expect(html).not.toContain("says little");
  });

  it("names a gene of several probes once", () => {
    const rowAnnotations = [{ name: "symbol", values: ["Igkc", "Cd74", "Igkc"] }];
    const dataset = weigh(createTable([[1], [1], [1]], { rowAnnotations }));
    expect(toHtml(dataset, resultOf(dataset, [0, 0, 0, 0]))).toContain("<td>Igkc × 2 · Cd74<td>");
  });

  const instance = fromMatrix([
    [1, 1, 0, 0],
    [1, 1, 1, 0],
    [0, 0, 1, 1],
    [0, 0, 1, 0],
  ]);
  const labels = {
    rowLabels: ["saw", "drill", "lathe", "mill"],
    columnLabels: ["w", "x", "y", "z"],
  };
  const blocks = [0, 0, 1, 1, 0, 0, 1, 1];

  it("speaks of Q, its bound and roles under modularity, and of no edit", () => {
    const html = toHtml(instance, resultOf(instance, blocks, { modularityBound: 0.40001 }, labels));
    // (7 − (5 · 4 + 3 · 4) / 8) / 8
    expect(html).toContain("Modularity Q = 0.3750, with 7 of 8 edges inside biclusters.");
    expect(html).toContain(
      "No grouping has a Q above 0.4001, so at most 0.0251 can still be gained",
    );
    // The drill has two edges in its own bicluster and one in the other: 1 − 4/9 − 1/9.
    expect(html).toContain("<td>drill<td>1<td>0.0<td>0.44<td>peripheral");
    expect(html).not.toMatch(/Added|Removed|Cost/);
  });

  it("speaks of machines and parts under the cells preset", () => {
    const result = resultOf(instance, blocks, { efficacyBound: 0 }, labels);
    const html = toHtml(instance, { ...result, preset: "cells" });
    expect(html).toContain("2 cells, proven optimal");
    expect(html).toContain("1 void and 1 exceptional element.");
    expect(html).toMatch(
      /Bottleneck machines \(1\).*?<td>drill<td>1 part of cell 2\n.*Exceptional parts \(1\).*?<td>y<td>1 machine of cell 1\n/s,
    );
    expect(html).not.toMatch(/bicluster|\brows?\b/i);
  });

  it("states the rules and the shuffles, and claims a proof only under those rules", () => {
    const rules = {
      maxBiclusters: 2,
      minRows: 2,
      maxRows: 6,
      maxColumns: 3,
      assignAll: true,
      together: [["saw", "drill"]],
      apart: [["w", "y"]],
    };
    const significance = { shuffles: 99, mean: 4, deviation: 0.5, z: 4, p: 0.01 };
    const result = {
      ...resultOf(instance, blocks, { rules, lowerBound: 2 }, labels),
      significance,
    };
    const [kept, chance] = describeConditions(result);
    expect(kept).toBe(
      "Rules: at most 2 biclusters; 2 to 6 rows in each; at most 3 columns in each; every row and column assigned; saw, drill together; w, y apart.",
    );
    expect(chance).toMatch(/^More structure than chance.*p = 0.01/);
    expect(describeResult(result).proof).toContain("no solution that keeps the rules costs less");
    expect(toHtml(instance, result)).toContain(`<p>${kept}</p>\n<p>${chance}</p>`);
    expect(parse(toSvg(instance, result)).texts.join(" ")).toContain(kept);
  });

  it("never rounds a lower bound up", () => {
    expect(describeResult(resultOf(instance, blocks, { lowerBound: 1.23456789 })).proof).toContain(
      "less than 1.234567,",
    );
  });
});

it("says how much of its rows a detail does not show", () => {
  const side = 3000;
  const edges = range(side).flatMap((row) =>
    [0, 700, 1400, 2100].map((shift) => [row, (row + shift) % side] as const),
  );
  const instance = fromEdges(side, side, edges);
  const { texts } = parse(
    toSvg(
      instance,
      resultOf(
        instance,
        range(2 * side).map((v) => v % side),
      ),
    ),
  );
  expect(texts.join(" ")).toContain(
    "These are 60 of 3,000, and show 0.5% of all edges. Of these rows' own edges, 75% lie out of view",
  );
});

it.each([
  ["many biclusters", (v) => v % 30_000],
  ["one bicluster", () => 0],
  ["none", () => ALONE],
])("bounds its size with long labels and %s", (_, blockOf) => {
  const side = 30_000;
  const instance = fromEdges(
    side,
    side,
    range(side).map((at) => [at, at] as const),
  );
  const long = "<".repeat(5000);
  const names = range(side).map((at) => `${at}${at < 2000 ? long : "x"}`);
  const result = resultOf(
    instance,
    range(2 * side).map(blockOf),
    {},
    { rowLabels: names, columnLabels: names },
  );
  const html = toHtml(instance, result, { title: long });
  expect(html.length).toBeLessThan(7e6);
  expect(html).toContain("are not listed here");
  expect(toSvg(instance, result, { title: long }).length).toBeLessThan(2e5);
});

describe("bad arguments", () => {
  const instance = fromMatrix([[1, 0]]);
  const dataset = toDataset(instance);
  const result = resultOf(instance, [0, 0, ALONE]);
  const arrangement = plot.inputOrder(instance);
  const whole = plot.wholeMatrix(arrangement);
  const frame = { left: 9, top: 9, width: 40, height: 20 };
  const { light } = plot.palettes;
  const calls = {
    toSvg: [instance, result, {}],
    toHtml: [dataset, result, {}],
    arrange: [instance, []],
    inputOrder: [instance],
    wholeMatrix: [arrangement],
    lookOf: [dataset],
    fitFrame: [dataset, frame],
    drawView: [arrangement, whole, frame, dataset, light],
    drawLegend: [{ arrangement, raster: { note: "" } }, 300, light],
    stateAt: [arrangement, 0, 1],
    legendOf: [instance],
    describeResult: [result],
    describeRun: [result],
    describeConditions: [result],
  };

  it.each(Object.entries(calls))("%s refuses each in turn", (name, good) => {
    const entry = { ...plot }[name];
    entry(...good);
    for (const at of good.keys()) {
      for (const bad of [null, "text", -1])
        expect(() => entry(...good.with(at, bad))).toThrow(InputError);
    }
  });

  it("include a place outside the matrix, labels of another and an unknown choice", () => {
    expect(() => plot.stateAt(arrangement, 0, 2)).toThrow(/columns from 2/);
    expect(() => toSvg({ ...dataset, columnLabels: ["a"] }, result)).toThrow(
      /1 labels for 2 columns/,
    );
    expect(() => toSvg(instance, result, { colours: "red" })).toThrow(/Give values or edits/);
  });
});
