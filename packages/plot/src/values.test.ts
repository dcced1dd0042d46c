import { ALONE, createTable, fromMatrix } from "@bicluster/core";
import { weigh } from "@bicluster/weights";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cellsOf, parse, resultOf } from "../test/helpers.js";
import {
  arrange,
  drawView,
  fitFrame,
  inputOrder,
  lookOf,
  palettes,
  toHtml,
  toSvg,
  wholeMatrix,
} from "./index.js";

/** The colour of each dot, by the table's own row and column where each dot is one pair. */
function draw(dataset, biclusters = [], options = {}, size = { width: 400, height: 400 }) {
  const arrangement = arrange(dataset.instance, biclusters, lookOf(dataset, options));
  const frame = { ...size, left: 80, top: 80 };
  const { raster } = drawView(
    arrangement,
    wholeMatrix(arrangement),
    frame,
    dataset,
    palettes.light,
  );
  const dot = (y, x) => [...raster.pixels.slice(4 * (y * raster.width + x)).slice(0, 3)];
  const { place, instance } = arrangement;
  return { raster, dot, at: (row, column) => dot(place[row], place[instance.rows + column]) };
}

const warmth = ([red, , blue]) => Math.sign(red - blue);
const hex = (channels) => `#${Buffer.from(channels).toString("hex")}`;

describe("a heat map", () => {
  it("is warm above each row's mean and cold below it, wherever the row is drawn", () => {
    const line = fc.shuffledSubarray([0, 10, 20, 60, 70, 80], { minLength: 6 });
    const rows = fc.array(fc.tuple(line, fc.nat(1000)), { minLength: 2, maxLength: 6 });
    fc.assert(
      fc.property(rows, (lines) => {
        const values = lines.map(([line, level]) => line.map((value) => value + level));
        const dataset = weigh(createTable(values), { center: "rows", weighted: true });
        const { at } = draw(dataset, [{ rows: [1], columns: [2, 5] }]);
        for (const [row, [line]] of lines.entries()) {
          expect(line.map((_, column) => warmth(at(row, column)))).toEqual(
            line.map((value) => Math.sign(value - 40)),
          );
        }
      }),
      { numRuns: 30 },
    );
  });

  it("turns at the threshold of raw values, marks missing ones, and says so", () => {
    const dataset = weigh(createTable([[1.5, 4.5, Number.NaN, 6.5, 9.5]]), { threshold: 5.5 });
    const { at } = draw(dataset);
    expect([0, 1, 3, 4].map((column) => warmth(at(0, column)))).toEqual([-1, -1, 1, 1]);
    expect(hex(at(0, 2))).toBe(palettes.light.free);
    const { texts } = parse(toSvg(dataset, resultOf(dataset, Array(6).fill(ALONE))));
    expect(texts.slice(-5)).toEqual(["Value", "1.5", "5.5", "9.5", "Missing"]);
  });

  it("averages the rows of a dot, and lets no outlier rule it", () => {
    const values = Array.from({ length: 400 }, (_, row) => [
      row === 0 ? 1e9 : -1,
      row % 2 ? 1 : -1,
      1,
    ]);
    const dataset = weigh(createTable(values), { weighted: true });
    const arrangement = inputOrder(dataset.instance, lookOf(dataset));
    const frame = { left: 0, top: 0, width: 30, height: 20 };
    const { raster } = drawView(
      arrangement,
      wholeMatrix(arrangement),
      frame,
      dataset,
      palettes.light,
    );
    expect([0, 4, 8].map((at) => warmth(raster.pixels.slice(at)))).toEqual([-1, 0, 1]);
    expect(raster.note).toBe("A dot averages the values of about 40 rows and 1 column.");
  });

  it("leaves out the rows that the filter set aside", () => {
    const rowLabels = ["flat", "up", "down"];
    const table = createTable(
      [
        [5, 5.1, 5],
        [1, 2, 9],
        [9, 3, 1],
      ],
      { rowLabels },
    );
    const dataset = weigh(table, { topRows: 2, center: "rows", weighted: true });
    const { texts } = parse(toSvg(dataset, resultOf(dataset, [ALONE, 0, 1, 1, 1, 0])));
    expect(texts.filter((text) => rowLabels.includes(text))).toEqual(["up", "down", "down", "up"]);
    expect(texts).toContain("Not drawn: 1 row of low variance.");
  });

  it("gives way to the edits when asked", () => {
    const dataset = weigh(createTable([[1.5, 2.5, 3.5, 4.5]]));
    const result = resultOf(dataset, [0, 0, ALONE, 0, ALONE]);
    expect(cellsOf(toSvg(dataset, result), palettes.light.removed)).toEqual([]);
    expect(
      cellsOf(toSvg(dataset, result, { colours: "edits" }), palettes.light.removed),
    ).toHaveLength(1);
  });
});

describe("a network", () => {
  const dataset = weigh(
    createTable([
      [1, 10, 100, 0],
      [0, 0, 10, 1],
    ]),
  );
  const biclusters = [
    { rows: [0], columns: [0, 1, 3] },
    { rows: [1], columns: [2] },
  ];

  it("is darker where a count is higher", () => {
    const { at } = draw(dataset, biclusters, { objective: "modularity" });
    const greens = [3, 0, 1, 2].map((column) => at(0, column)[1]);
    for (let step = 1; step < greens.length; step++)
      expect(greens[step]).toBeLessThan(greens[step - 1] - 30);
  });

  it("has the same edges between biclusters as inside them, and no added pair", () => {
    const { at } = draw(dataset, biclusters, { objective: "modularity" });
    expect(at(1, 3)).toEqual(at(0, 0));
    expect(hex(at(0, 3))).toBe(palettes.light.absent);
    const edited = draw(dataset, biclusters);
    expect(warmth(edited.at(1, 3))).toBe(1);
    expect(hex(edited.at(0, 3))).toBe(palettes.light.added);
  });
});

describe("annotations", () => {
  const tissues = ["liver", "brain", "liver", "brain", "brain", "liver"];
  const table = createTable(
    [
      [1, 0, 1, 0, 0, 1],
      [0, 1, 0, 1, 1, 0],
    ],
    {
      rowAnnotations: [{ name: "symbol", values: ["ALB", "GFAP"] }],
      columnAnnotations: [{ name: "tissue", values: tissues }],
    },
  );
  const dataset = weigh(table);

  it("name the rows, and colour each column as the legend colours its class", () => {
    const svg = toSvg(dataset, resultOf(dataset, [0, 1, 0, 1, 0, 1, 1, 1]));
    expect(parse(svg).texts).toEqual(expect.arrayContaining(["ALB", "GFAP", "Tissue"]));
    const reordered = svg.slice(svg.indexOf("Reordered<"));
    const strip = [
      ...reordered.matchAll(/<rect x="(\d+)" y="-13" width="(\d+)" height="10" fill="(#\w+)"/g),
    ];
    const columns = [...reordered.matchAll(/<text x="(\d+)" y="-18"[^>]*>(\d)</g)];
    expect(columns).toHaveLength(6);
    for (const [, x, label] of columns) {
      const [, , , colour] = strip.find(([, from, width]) => +from < +x && +x < +from + +width);
      const named = new RegExp(
        `height="12" fill="${colour}"/></g>\\s*<g[^>]*><text[^>]*>(\\w+)`,
      ).exec(reordered);
      expect(named[1]).toBe(tissues[+label - 1]);
    }
  });
});

it("keeps a margin for labels only while they fit", () => {
  const instance = fromMatrix(Array.from({ length: 300 }, () => Array(200).fill(1)));
  const named = (length) => Array.from({ length }, (_, at) => `a rather long label (${at})`);
  const dataset = {
    instance,
    rowLabels: named(300),
    columnLabels: named(200),
    missing: 0,
    threshold: null,
  };
  const look = lookOf(dataset);
  const whole = wholeMatrix(inputOrder(instance));
  const frameOf = (viewport) =>
    fitFrame(dataset, { width: 600, height: 500 }, { look, whole, viewport });
  expect(frameOf(whole)).toMatchObject({ left: 17, top: 17, height: 483 });
  const { left, top } = frameOf({ ...whole, rows: { first: 0, end: 40 } });
  expect(left).toBeGreaterThan(100);
  expect(top).toBe(17);
});

it("captions a bicluster with its most strongly tied members, where labels do not fit", () => {
  const rows = 200;
  const values = Array.from({ length: rows }, (_, row) => [row + 1, row + 1, -1]);
  const rowLabels = values.map((_, row) => `gene ${row}x`);
  const rowAnnotations = [
    { name: "half", values: values.map((_, row) => (row < 50 ? "low" : "high")) },
  ];
  const captionOf = (margins) => {
    const dataset = weigh(createTable(values, margins), { weighted: true });
    const { texts } = parse(toSvg(dataset, resultOf(dataset, [...Array(rows + 2).fill(0), ALONE])));
    return texts[texts.indexOf("Reordered") + 2];
  };
  expect(captionOf({ rowLabels })).toMatch(/^gene 199x, gene 198x, .*…$/);
  expect(captionOf({ rowLabels, rowAnnotations })).toBe("high (150), low (50)");
  expect(captionOf({})).not.toContain(",");
});

it("drops the words that all labels begin with before it cuts their ends", () => {
  const columnLabels = ["Control rep1", "Treated rep1"].map(
    (end) => `A375 melanoma cells after 24 hours ${end}`,
  );
  const dataset = weigh(createTable([[1, 0]], { columnLabels }));
  const { texts } = parse(toSvg(dataset, resultOf(dataset, [0, 0, ALONE])));
  expect(texts).toEqual(expect.arrayContaining(["…Control rep1", "…Treated rep1"]));
});

it("draws any values, however weighed, with no broken number or colour", () => {
  const value = fc.constantFrom(0, 0, 1, 2, -1, 0.5, 1e-9, 1e12, -1e12, Number.NaN);
  const rows = fc.array(fc.array(value, { minLength: 3, maxLength: 3 }), {
    minLength: 1,
    maxLength: 4,
  });
  const weighing = fc.record(
    {
      center: fc.constant("both"),
      scale: fc.constant("rows"),
      topRows: fc.constant(1),
      weighted: fc.constant(true),
      threshold: fc.constantFrom(1, "q75"),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(rows, weighing, fc.boolean(), (values, options, isNetwork) => {
      fc.pre(values.flat().some(Number.isFinite));
      const dataset = weigh(createTable(values), { ...options });
      const partition = [...values.map((_, row) => row % 2), 0, 1, ALONE];
      const result = resultOf(dataset, partition, isNetwork ? { modularityBound: 1 } : {});
      for (const { attributes } of parse(toSvg(dataset, result)).elements) {
        expect(attributes.fill ?? attributes.stroke ?? "none").toMatch(/^(#[\da-f]{6}|none)$/);
      }
      expect(toHtml(dataset, result)).not.toMatch(/NaN|Infinity|undefined/);
    }),
    { numRuns: 60 },
  );
});
