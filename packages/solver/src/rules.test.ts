import {
  fromMatrix,
  fromWeights,
  InputError,
  randomInstance,
  toDataset,
  toPartition,
  workLimit,
} from "@bicluster/core";
import { loadHighs } from "@bicluster/lp-highs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { rulesFor } from "#test/arbitraries";
import { labelled } from "#test/labelled";
import { keepsRules, partitionsUnder, plainCost, plainModularity } from "#test/oracle";
import { methodNames, methodTable, solve } from "./index.js";

const backend = await loadHighs();
const numRuns = Number(process.env.FC_RUNS ?? 40);
const exactly = (length) => ({ minLength: length, maxLength: length });

/** Few distinct lines and many non-edges give twins, empty rows and several components. */
const problems = fc.noBias(
  fc
    .tuple(
      fc.integer({ min: 2, max: 4 }),
      fc.integer({ min: 2, max: 4 }),
      fc.constantFrom([1, -1], [1, -1, -1], [3, 1, 0.5, 0, -1, -2.25]),
    )
    .chain(([rows, columns, values]) =>
      fc.record({
        weights: fc
          .array(fc.array(fc.constantFrom(...values), exactly(columns)), exactly(rows))
          .chain((lines) => fc.constantFrom(lines, lines.with(1, lines[0]))),
        // A minimum above the maximum is refused, though all alone would keep it.
        rules: rulesFor(rows, columns).filter(({ minRows = 1, maxRows = 9 }) => minRows <= maxRows),
        objective: fc.constantFrom("edits", "efficacy", "modularity"),
      }),
    ),
);

/** Each objective as a value to maximise, by its definition and as a result states it. */
const objectives = {
  edits: {
    of: (weights, labels) => -plainCost(weights, labels),
    stated: ({ cost, lowerBound }) => [-cost, -lowerBound],
  },
  efficacy: {
    of(weights, labels) {
      const edges = weights.flat().filter((weight) => weight > 0).length;
      const count = (sign) =>
        plainCost(
          weights.map((line) => line.map((weight) => (weight * sign > 0 ? sign : 0))),
          labels,
        );
      return edges === 0 ? 1 : (edges - count(1)) / (edges + count(-1));
    },
    stated: ({ efficacy, efficacyBound }) => [efficacy, efficacyBound],
  },
  modularity: {
    of: (weights, labels) =>
      plainModularity(
        weights.map((line) => line.map((weight) => Math.max(0, weight))),
        labels,
      ),
    stated: ({ modularity, modularityBound }) => [modularity, modularityBound],
  },
};

async function attempt({ weights, rules, objective }, options) {
  const { of, stated } = objectives[objective];
  const best = Math.max(
    ...[...partitionsUnder(weights, rules)].map((labels) => of(weights, labels)),
  );
  const { dataset, byLabel } = labelled(fromWeights(weights), rules);
  const result = await solve(dataset, { objective, rules: byLabel, backend, ...options }).catch(
    (error) => {
      if (error instanceof InputError) return error;
      throw error;
    },
  );
  if (result instanceof InputError) {
    if (/cannot be met/.test(result.message)) expect(best).toBe(-Infinity);
    return { best, refusal: result.message };
  }
  const labels = toPartition(dataset.instance, result.biclusters);
  const [value, bound] = stated(result);
  expect(keepsRules(weights.length, labels, rules)).toBe(true);
  expect(value).toBeCloseTo(of(weights, labels), 10);
  expect(bound).toBeGreaterThanOrEqual(best - 1e-12);
  if (result.status === "optimal") expect(value).toBeCloseTo(best, 10);
  return { best, value, status: result.status };
}

const keepers = methodNames.filter((name) => methodTable[name].keepsRules);

describe.each(keepers)("%s", (method) => {
  test("agrees with brute force on the optimum, or that there is none", () =>
    fc.assert(
      fc.asyncProperty(problems, async (problem) => {
        const { best, value, status, refusal } = await attempt(problem, { method });
        const proves = method !== "search";
        if (best === -Infinity)
          expect(refusal).toMatch(proves ? /cannot be met/ : /cannot be met|stopped before/);
        else expect(value, refusal).toBeCloseTo(best, 10);
        if (proves && best > -Infinity) expect(status).toBe("optimal");
      }),
      { numRuns },
    ));

  test("keeps the rules and its bound wherever it stops", () =>
    fc.assert(
      fc.asyncProperty(
        problems,
        fc.noBias(fc.integer({ min: 0, max: 22 })),
        async (problem, exponent) => {
          const { refusal } = await attempt(problem, { method, stop: workLimit(2 ** exponent) });
          if (refusal) expect(refusal).toMatch(/cannot be met|stopped before/);
        },
      ),
      { numRuns },
    ));
});

const shop = {
  ...toDataset(
    fromMatrix([
      [1, 1, 0, 0],
      [1, 1, 0, 0],
      [0, 0, 1, 1],
      [0, 0, 1, 1],
    ]),
  ),
  rowLabels: ["Lathe", "Drill", "Press", "Saw"],
  columnLabels: ["Shaft", "Gear", "Plate", "Saw"],
};

test.each([
  [{ together: [["Lathe", "Dril"]] }, /"Dril".*nearest labels are "Drill"/],
  [{ apart: [["Lathe", "Saw"]] }, /row:Saw or column:Saw/],
  [{ apart: [["Lathe", "column:Drill"]] }, /no column is called that/],
  [{ minRows: 3, maxRows: 2 }, /at least 3 rows, but may have at most 2/],
  [
    {
      together: [
        ["Lathe", "Drill"],
        ["Drill", "Press"],
      ],
      maxRows: 2,
    },
    /must be together, but a bicluster may have at most 2 rows/,
  ],
  [
    {
      together: [
        ["Lathe", "Gear"],
        ["Gear", "Press"],
      ],
      apart: [["Lathe", "Press"]],
    },
    /row "Lathe" and row "Press" must be both together and apart/,
  ],
  [
    { assignAll: true, maxRows: 1, maxBiclusters: 3 },
    /all 4 rows, at most 1 in each, takes 4 biclusters, but the limit is 3/,
  ],
  [
    { assignAll: true, minColumns: 2, apart: [["Lathe", "Drill", "Press"]] },
    /takes 3 biclusters, but 4 columns, at least 2 in each, can fill only 2/,
  ],
  [
    {
      assignAll: true,
      maxBiclusters: 2,
      apart: [
        ["Lathe", "Drill"],
        ["Drill", "Press"],
        ["Lathe", "Press"],
      ],
    },
    /it is proven that no partition keeps at most 2 biclusters/,
  ],
  [{ maxBiclusters: 0 }, /maxBiclusters is 0/],
  [{ k: 2 }, /no rule "k"/],
  [{ together: ["Lathe", "Drill"] }, /list of lists/],
])("the rules %j are refused with their cause", async (rules, message) => {
  const refused = solve(shop, { rules, backend });
  await expect(refused).rejects.toThrow(InputError);
  await expect(refused).rejects.toThrow(message);
});

test("a prefix picks the side, and the result keeps the rules as given", async () => {
  const rules = { together: [["Lathe", "column:Saw"]] };
  const result = await solve(shop, { rules: { ...rules, assignAll: false } });
  expect(result).toMatchObject({ status: "optimal", rules, cost: 4 });
  expect(result.rules).toEqual(rules);
  expect(result.biclusters[0].columns).toContain(3);
});

test("a method that cannot keep rules names those that can", async () => {
  for (const method of methodNames.filter((name) => !keepers.includes(name))) {
    await expect(solve(shop, { method, rules: { maxBiclusters: 1 } })).rejects.toThrow(
      /cannot keep rules.*auto, search/,
    );
  }
});

test("a method of one's own is caught breaking a rule", async () => {
  const method = () => ({
    partition: Int32Array.of(0, 0, 1, 1, 0, 0, 1, 1),
    cost: 0,
    lowerBound: 0,
    stoppedBy: "proof",
  });
  await expect(solve(shop, { method, rules: { maxBiclusters: 1 } })).rejects.toThrow(
    /breaks a rule: there are 2 biclusters/,
  );
});

test("rows that were set aside fill no bicluster", async () => {
  const dataset = {
    ...toDataset(
      fromWeights([
        [1, 1],
        [0, 0],
        [-3, -3],
      ]),
    ),
    setAside: Uint8Array.of(0, 1, 0),
  };
  expect((await solve(dataset, { rules: { minRows: 2 } })).biclusters).toEqual([]);
  await expect(solve(dataset, { rules: { assignAll: true } })).rejects.toThrow(
    /--top-rows leaves out/,
  );
});

test("auto has a bound under rules on an instance too large to prove", async () => {
  const instance = randomInstance({ rows: 90, columns: 120, density: 0.3 });
  const result = await solve(instance, {
    rules: { maxBiclusters: 3, assignAll: true },
    stop: workLimit(3e8),
  });
  expect(result.biclusters.length).toBeLessThanOrEqual(3);
  expect(result.lowerBound).toBeGreaterThan(0.5 * result.cost);
});
