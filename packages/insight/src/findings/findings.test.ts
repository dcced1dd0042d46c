import {
  ALONE,
  createRandom,
  createTable,
  InputError,
  plantedInstance,
  toDataset,
} from "@bicluster/core";
import { weigh } from "@bicluster/weights";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { resultOf } from "#test/results";
import { commandFor, detailRows, findings } from "../index.js";

const bounds = { edits: {}, efficacy: { efficacyBound: 1 }, modularity: { modularityBound: 1 } };

const resultUnder = (dataset, groups, objective = "edits", more = {}) =>
  resultOf(dataset, groups, { ...bounds[objective], ...more });

const grid = (rows, columns, valueAt) =>
  Array.from({ length: rows }, (_, r) => Array.from({ length: columns }, (_, c) => valueAt(r, c)));

test.each(["edits", "efficacy", "modularity"])(
  "under %s, firmness is what the best other place loses when it is recomputed",
  (objective) => {
    const row = fc.array(fc.constantFrom(0, 0, 1, 2, 5, NaN), { minLength: 4, maxLength: 4 });
    const values = fc.array(row, { minLength: 4, maxLength: 4 });
    const groups = fc.array(fc.integer({ min: -1, max: 2 }), { minLength: 8, maxLength: 8 });
    const resolutions = objective === "efficacy" ? [undefined] : [undefined, 0.5, 3];
    const check = (table, given, weighted, resolution) => {
      const dataset = weigh(createTable(table), { objective, weighted, threshold: 0.5 });
      const solved = (places) => resultUnder(dataset, places, objective, { resolution });
      const worth = (places) => solved(places)[objective] ?? -solved(places).cost;
      const { rows, columns, biclusters } = findings(dataset, solved(given));
      const both = (field) => [...rows[field], ...columns[field]];
      const places = both("bicluster");
      places.forEach((own, v) => {
        const loss = (place) => worth(places) - worth(places.with(v, place));
        const isEdge = (u) => (v < 4 ? table[v][u - 4] : u >= 0 && table[u]?.[v - 4]) > 0;
        const others = places.filter((place, u) => place !== own && place >= 0 && isEdge(u));
        const options = own === ALONE && others.length > 0 ? others : [...others, ALONE];
        expect(both("firmness")[v]).toBeCloseTo(Math.min(...options.map(loss)), 9);
        const next = both("nextBest")[v];
        if (others.length === 0) expect(next).toBe(ALONE);
        else expect(loss(next)).toBeCloseTo(Math.min(...others.map(loss)), 9);
      });
      for (const bicluster of biclusters) {
        const firmness = bicluster.rows.map((member) => rows.firmness[member]);
        expect(firmness).toEqual(firmness.toSorted((a, b) => b - a));
      }
    };
    fc.assert(fc.property(values, groups, fc.boolean(), fc.constantFrom(...resolutions), check), {
      numRuns: 60,
    });
  },
);

describe("two blocks, joined by the first row", () => {
  const values = [
    [1, 1, 1, 1],
    [1, 0, 0, 0],
    [0, 0, 1, 1],
  ];
  const rowAnnotations = [{ name: "Gene symbol", values: ["Mbp", "", "Gfap"] }];
  const dataset = weigh(createTable(values, { rowAnnotations }));
  const under = (objective) =>
    findings(dataset, resultUnder(dataset, [0, 0, 1, 0, 0, 1, 1], objective));

  test("roles in a network", () => {
    const { rows } = under("modularity");
    expect([...rows.withinDegree]).toEqual([1, -1, 0]);
    expect([...rows.participation]).toEqual([0.5, 0, 0]);
  });

  test("bottlenecks", () => {
    expect(under("efficacy").cells).toEqual({
      bottleneckMachines: [{ member: 0, elements: 2, cells: [1] }],
      exceptionalParts: [2, 3].map((member) => ({ member, elements: 1, cells: [0] })),
    });
  });

  test("names and details", () => {
    const found = under("edits");
    expect(found.rows.names).toEqual(["Mbp", "2", "Gfap"]);
    expect([...detailRows(dataset, found)].slice(0, 4).map(String)).toEqual([
      "side,label,bicluster,firmness,next_best,share_inside,Gene symbol",
      "row,1,1,0,2,0.5,Mbp",
      "row,2,1,0,,1,",
      "column,1,1,2,,1,",
    ]);
  });

  test("a result of other data is refused", () => {
    const other = weigh(createTable([[1]]));
    expect(() => findings(dataset, resultUnder(other, [0, 0]))).toThrow(/is of 1 × 1/);
    expect(() => detailRows(other, under("edits"))).toThrow(/not of this data set/);
    expect(() => findings(other, { ...resultUnder(other, [0, 0]), objective: "" })).toThrow(
      InputError,
    );
    expect(() => findings(undefined, resultUnder(other, [0, 0]))).toThrow(InputError);
  });
});

describe("annotations", () => {
  const richIn = (tissues, groups) => {
    const columnAnnotations = [{ name: "tissue", values: tissues }];
    const table = createTable(
      grid(2, tissues.length, () => 1),
      { columnAnnotations },
    );
    const dataset = weigh(table);
    return findings(dataset, resultUnder(dataset, [0, 1, ...groups])).biclusters[0].richIn;
  };
  const halves = (length) => Array.from({ length }, (_, at) => Number(2 * at >= length));

  test("a value that a bicluster is rich in has its hypergeometric chance", () => {
    const tissues = halves(24).map((half, at) => (half || at === 0 ? "cortex" : "cerebellum"));
    const [{ text, p }, ...rest] = richIn(tissues, halves(24));
    expect([text, rest]).toEqual(["11 of 12 are cerebellum", []]);
    expect(p).toBeCloseTo(13 / 2_704_156, 12);
  });

  test("three against three count only where they match exactly", () => {
    expect(richIn(["2", "2", "2", "4", "4", "4"], halves(6))[0].text).toBe("3 of 3 have tissue 2");
    expect(richIn(["2", "2", "4", "2", "4", "4"], halves(6))).toEqual([]);
  });

  test("random values are rarely reported", () => {
    const random = createRandom(1);
    const tissues = () => halves(60).map(() => `t${random.below(5)}`);
    const reports = halves(100).filter(() => richIn(tissues(), halves(60)).length > 0);
    expect(reports.length).toBeLessThan(6);
  });
});

describe("advice", () => {
  const adviceOn = (values, groups) => {
    const dataset = weigh(createTable(values));
    const { causes, remedies } = findings(dataset, resultUnder(dataset, groups)).advice;
    return [causes.map(({ kind }) => kind), remedies[0].options];
  };

  test("bright rows with all columns call for the expression preset", () => {
    const values = grid(4, 3, (row, column) => 10 * row + column + 1);
    expect(adviceOn(values, [-1, -1, 0, 0, 0, 0, 0])).toEqual([
      ["whole-side"],
      { preset: "expression" },
    ]);
  });

  test("a shattered or an ungrouped network calls for the network preset", () => {
    const ring = grid(20, 20, (row, column) => Number((column - row + 20) % 20 < 4));
    const pairs = [...ring.keys(), ...ring.keys()];
    const network = { preset: "network" };
    expect(adviceOn(ring, pairs)).toEqual([["edges-removed", "fragments"], network]);
    expect(adviceOn(ring, pairs.fill(-1))).toEqual([["edges-removed", "alone"], network]);
  });

  test("under a preset, the number of groups goes up or down, and a lack of time is named", () => {
    const ring = grid(20, 20, (row, column) => Number((column - row + 20) % 20 < 4));
    const dataset = weigh(createTable(ring));
    const advice = (groupOf, more) => {
      const groups = [...ring.keys(), ...ring.keys()].map(groupOf);
      const result = { ...resultUnder(dataset, groups, "modularity", more), preset: "network" };
      return findings(dataset, result).advice;
    };
    const options = (...given) => advice(...given).remedies.map((remedy) => remedy.options);
    expect(options(() => 0)).toEqual([{ maxBiclusters: 4 }]);
    expect(options((at) => at, { rules: { maxBiclusters: 20 } })).toEqual([{ maxBiclusters: 10 }]);
    expect(options((at) => at, { resolution: 8 })).toEqual([{ resolution: 4 }]);
    expect(advice(() => -1, { stoppedBy: "time" })).toEqual({
      causes: [{ kind: "alone", text: expect.stringContaining("give it longer") }],
      remedies: [],
    });
  });

  test("clear blocks get none, even where noise makes most of the edges", () => {
    const shape = { rows: 300, columns: 300, biclusters: 30, noise: 0.1 };
    const { instance, partition } = plantedInstance({ ...shape, random: createRandom(1) });
    const result = resultUnder(toDataset(instance), partition);
    expect(result.removed / result.instance.edges).toBeGreaterThan(0.7);
    expect(findings(toDataset(instance), result).advice).toBeUndefined();
  });

  test("the command keeps how the file is read, and drops what a preset decides", () => {
    const result = {
      objective: "edits",
      reading: { threshold: 2, header: false, separator: "\t", sheet: "a b" },
    };
    const command = (options) => commandFor({ options }, "it's.csv", result);
    expect(command({ preset: "network" })).toBe(
      "bicluster solve 'it'\\''s.csv' --no-header --separator tab --sheet 'a b' --preset network",
    );
    expect(command({ resolution: 2 })).toContain("--threshold 2 --resolution 2");
  });

  test("its command keeps the amounts unused where the user asked for that", () => {
    const result = { preset: "network", reading: { weighted: false } };
    expect(commandFor({ options: { maxBiclusters: 4 } }, "web.csv", result)).toBe(
      "bicluster solve web.csv --preset network --no-weighted -k 4",
    );
  });
});
