import { createResult, fromMatrix, fromWeights, type Result, toDataset } from "@bicluster/core";
import { solve } from "@bicluster/solver";
import fc from "fast-check";
import { expect, test } from "vitest";
import { rulesFor, tablesWithLabels } from "#test/arbitraries";
import { keepsRules, plainModularity } from "#test/oracle";
import { resultOf } from "#test/results";
import { findFaults } from "./find-faults.js";

const dataset = toDataset(
  fromMatrix([
    [1, 1, 0],
    [1, 1, 1],
    [0, 0, 1],
  ]),
);
const best = resultOf(dataset, [0, 0, 1, 0, 0, 1], { lowerBound: 1 });
const poor = resultOf(dataset, [0, 0, 0, 0, 0, 0], { lowerBound: 0 });

test("true results pass, optimal or not", async () => {
  expect([await findFaults(dataset, best, solve), await findFaults(dataset, poor, solve)]).toEqual([
    [],
    [],
  ]);
});

test.each<[Partial<Result>, string]>([
  [{ instance: { ...best.instance, rows: 4 } }, "rows is 4"],
  [{ instance: { ...best.instance, edges: 5 } }, "edges is 5"],
  [{ instance: { ...best.instance, missing: 1 } }, "missing is 1"],
  [{ rowLabels: ["1", "2", "x"] }, "rowLabels[2]"],
  [{ columnLabels: [] }, "columnLabels has 0"],
  [{ biclusters: [{ rows: [0, 0], columns: [0] }] }, "already in bicluster 0"],
  [{ biclusters: [{ rows: [3], columns: [0] }] }, "rows run from 0 to 2"],
  [{ biclusters: [{ rows: [0], columns: [] }] }, "has no column"],
  [{ cost: 0 }, "cost is 0"],
  [{ added: 1, removed: 0 }, "added is 1"],
  [{ efficacy: 0.9 }, "efficacy is 0.9"],
  [{ gap: 0.5 }, "gap is 0.5"],
  [{ lowerBound: 2 }, "above the cost"],
  [{ lowerBound: 0, gap: 1 }, "status is optimal, but lowerBound is 0"],
  [{ objective: "efficacy", efficacyBound: 0.9 }, "status is optimal, but efficacyBound"],
  [{ efficacyBound: 0.5 }, "below the efficacy"],
  [{ status: "feasible" }, "stoppedBy is proof"],
  [resultOf(dataset, [0, 0, 0, 0, 0, 0], { lowerBound: 3 }), "a partition of cost 1 exists"],
  [{ ...poor, objective: "efficacy", efficacyBound: 0.7 }, "a partition of efficacy 0.83"],
])("%j is caught", async (change, fault) => {
  expect((await findFaults(dataset, { ...best, ...change }, solve)).join("\n")).toContain(fault);
});

const outcome = { lowerBound: 0, method: "test", seed: 1, stoppedBy: "done", seconds: 0 } as const;

test("a rule is reported exactly when the oracle finds one broken", async () => {
  const cases = tablesWithLabels(4, 4).chain(({ weights, labels }) =>
    rulesFor(weights.length, weights[0].length).map((rules) => ({ weights, labels, rules })),
  );
  const verdicts = new Set<boolean>();
  await fc.assert(
    fc.asyncProperty(cases, async ({ weights, labels, rules }) => {
      const data = toDataset(fromWeights(weights));
      const rows = weights.length;
      const label = (v: number) => (v < rows ? `row:${v + 1}` : `column:${v - rows + 1}`);
      const [together, apart] = [rules.together, rules.apart].map((lists) =>
        lists?.map((members) => members.map(label)),
      );
      const result = createResult(data, { ...outcome, partition: labels });
      const faults = await findFaults(data, { ...result, rules: { ...rules, together, apart } });
      expect(faults.length === 0).toBe(keepsRules(rows, labels, rules));
      verdicts.add(faults.length === 0);
    }),
    { numRuns: 2000 },
  );
  expect(verdicts.size).toBe(2);
});

test("modularity passes only at the value of its definition", async () => {
  await fc.assert(
    fc.asyncProperty(tablesWithLabels(), fc.constantFrom(0.5, 1, 2), async (drawn, resolution) => {
      const data = toDataset(fromWeights(drawn.weights));
      const values = drawn.weights.map((line) => line.map((weight) => Math.max(0, weight)));
      const modularity = plainModularity(values, drawn.labels, resolution);
      const found = { ...outcome, partition: drawn.labels, resolution, modularityBound: 1 };
      const result = createResult(data, found);
      expect(await findFaults(data, { ...result, modularity })).toEqual([]);
      expect(await findFaults(data, { ...result, modularity: modularity + 1e-6 })).toEqual([
        expect.stringContaining("modularity is"),
      ]);
    }),
  );
});

test("a row that the weighing set aside must stand alone", async () => {
  const faults = await findFaults({ ...dataset, setAside: Uint8Array.of(0, 0, 1) }, best);
  expect(faults).toEqual([expect.stringContaining('Row "3"')]);
});

test("one edit in a hundred million is noticed", async () => {
  const data = toDataset(fromWeights([[1e8]]));
  const result = createResult(data, { ...outcome, partition: Int32Array.of(-1, -1) });
  expect(await findFaults(data, { ...result, cost: 1e8 - 1 })).toEqual([
    expect.stringContaining("cost is 99999999"),
  ]);
});

test.each([{ rules: { maxBiclusters: 1 } }, { resolution: 3, rules: { maxRows: 1 } }])(
  "a bound under %j is challenged only on those terms",
  async (options) => {
    const result = await solve(dataset, options);
    expect(result.lowerBound).toBeGreaterThan(best.cost);
    expect(await findFaults(dataset, result, solve)).toEqual([]);
  },
);
