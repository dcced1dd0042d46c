import {
  createResult,
  fromMatrix,
  fromWeights,
  randomInstance,
  toDataset,
  toPartition,
  workLimit,
} from "@bicluster/core";
import { loadHighs } from "@bicluster/lp-highs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { weightTables } from "#test/arbitraries";
import { optimum, partitionsUnder, plainCost, plainModularity, transpose } from "#test/oracle";
import { methodNames, methodTable, solve } from "../index.js";

const backend = await loadHighs();
const objective = "modularity";
const exactly = (length) => ({ minLength: length, maxLength: length });
const resolutions = fc.constantFrom(1, 1, 0.5, 2, 1 / 3, 1.37, 10);
const orZero = (value) => fc.oneof(fc.constant(0), value);
const cells = [
  fc.constantFrom(0, 1),
  fc.constantFrom(0, 0, 0, 1),
  orZero(fc.integer({ min: 1, max: 300 })),
  orZero(fc.integer({ min: 1, max: 999 }).map((value) => value / 100)),
  orZero(fc.integer({ min: 1, max: 999 }).map(Math.sqrt)),
  orZero(fc.integer({ min: 1, max: 999 }).map((value) => Math.sqrt(value) * 1e-30)),
  orZero(fc.integer({ min: 1, max: 1e9 })),
];
const networks = fc.noBias(
  fc
    .tuple(
      fc.integer({ min: 1, max: 4 }),
      fc.integer({ min: 2, max: 4 }),
      fc.constantFrom(...cells),
    )
    .chain(([rows, columns, cell]) => fc.array(fc.array(cell, exactly(columns)), exactly(rows))),
);

test.each(methodNames)("%s states Q truly, bounds it, and proves it if it can", (method) =>
  fc.assert(
    fc.asyncProperty(networks, resolutions, fc.boolean(), async (table, resolution, turned) => {
      const best = Math.max(
        ...[...partitionsUnder(table)].map((labels) => plainModularity(table, labels, resolution)),
      );
      const values = turned ? transpose(table) : table;
      const instance = fromWeights(values.map((line) => line.map((value) => value || -1)));
      const proves = ["auto", "exact"].includes(methodTable[method].kind);
      const stop = proves ? undefined : workLimit(1e6);
      const result = await solve(instance, { objective, resolution, method, backend, stop });
      const labels = toPartition(instance, result.biclusters);
      expect(result.modularity).toBeCloseTo(plainModularity(values, labels, resolution), 11);
      expect(result.modularityBound).toBeGreaterThanOrEqual(best - 1e-12);
      if (proves || result.status === "optimal") expect(result.modularity).toBeCloseTo(best, 8);
      if (["auto", "enumerate"].includes(method)) {
        // Products of counts in the hundreds of millions are beyond what doubles hold exactly.
        if (Math.max(...table.flat()) < 1e6) expect(result.status).toBe("optimal");
        expect(result.modularityBound).toBeCloseTo(result.modularity, 9);
      }
      const signs = values.map((line) => line.map((value) => (value > 0 ? 1 : -1)));
      expect(result).toMatchObject({
        objective,
        resolution,
        lowerBound: 0,
        cost: plainCost(signs, labels),
      });
      [...values, ...transpose(values)].forEach((line, v) => {
        if (line.every((value) => value === 0)) expect(labels[v]).toBe(-1);
      });
    }),
    { numRuns: Number(process.env.FC_RUNS ?? (method === "auto" ? 150 : 20)) },
  ),
);

test("each progress event makes a result whose Q rises and whose bound falls", async () => {
  const instance = randomInstance({ rows: 18, columns: 30, density: 0.2 });
  const results = [];
  const onProgress = (event) =>
    results.push(createResult(toDataset(instance), { ...event, stoppedBy: "cancelled" }));
  const final = await solve(instance, { objective, resolution: 1.5, backend, onProgress });
  expect(results.length).toBeGreaterThan(1);
  results.slice(1).forEach((result, at) => {
    expect(result.modularity).toBeGreaterThanOrEqual(results[at].modularity - 1e-12);
    expect(result.modularityBound).toBeLessThanOrEqual(results[at].modularityBound + 1e-11);
    expect(result.modularityBound).toBeGreaterThanOrEqual(final.modularity - 1e-12);
  });
  expect(results.at(-1)).toMatchObject({
    modularity: final.modularity,
    resolution: 1.5,
    status: "optimal",
  });
});

test("under edits, the resolution multiplies the price of adding a pair", () =>
  fc.assert(
    fc.asyncProperty(weightTables(4, 6), resolutions, async (weights, resolution) => {
      const priced = weights.map((line) =>
        line.map((weight) => (weight < 0 ? weight * resolution : weight)),
      );
      const result = await solve(fromWeights(weights), { resolution });
      expect(result).toMatchObject({ objective: "edits", status: "optimal", resolution });
      expect(result.cost).toBeCloseTo(optimum(priced), 9);
    }),
  ));

test.each([
  [{ resolution: 0 }, /resolution is 0/],
  [{ resolution: "2" }, /resolution is "2"/],
  [{ objective: "efficacy", resolution: 2 }, /Efficacy has no resolution/],
])("%j is refused", (options, message) =>
  expect(solve(fromMatrix([[1]]), options)).rejects.toThrow(message),
);

test("weights that were made for edits are refused", () => {
  const dataset = { ...toDataset(fromWeights([[2, -3]])), weighing: { weighted: true } };
  return expect(solve(dataset, { objective })).rejects.toThrow(/no negative/);
});
