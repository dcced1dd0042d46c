import { createRandom, createTable, InputError } from "@bicluster/core";
import { findFaults } from "@bicluster/insight";
import { weigh } from "@bicluster/weights";
import { describe, expect, test } from "vitest";
import { analyse } from "./analyse.js";

const quick = { threads: 0, method: "search", workLimit: 1e6 };
const grid = (rows, columns, valueAt) =>
  createTable(
    Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (_, c) => valueAt(r, c)),
    ),
  );
const columnsOf = ({ biclusters }) => biclusters.map(({ columns }) => columns.join("")).sort();

/** Two lineages of two tissues each, and every third gene flat, under very unequal brightness. */
function tissues() {
  const random = createRandom(1);
  return grid(60, 8, (gene, sample) => {
    const [marked, tissue] = [gene % 4, sample >> 1];
    const lift =
      gene % 3 === 0 ? 0 : 3 * Number(marked >> 1 === tissue >> 1) + Number(marked === tissue);
    return 2 ** (4 + (gene % 7) + lift + 0.1 * random.float());
  });
}

describe("a preset", () => {
  test("gives what the options that it reports give, and records enough to verify it", async () => {
    const plans = [];
    const given = { ...quick, topRows: 40 };
    const onPlan = (plan) => plans.push(plan);
    const { result } = await analyse(tissues(), { ...given, preset: "auto", onPlan });
    expect(columnsOf(result)).toEqual(["0123", "4567"]);
    expect(result.biclusters.flatMap(({ rows }) => rows).filter((row) => row % 3 === 0)).toEqual(
      [],
    );
    expect(plans).toMatchObject([{ name: "expression", options: { transform: "log" } }]);
    const spelled = await analyse(tissues(), { ...given, ...plans[0].options });
    expect({ ...spelled.result, preset: "expression", seconds: 0 }).toEqual({
      ...result,
      seconds: 0,
    });
    expect(await findFaults(weigh(tissues(), result.reading), result)).toEqual([]);
  });

  test("raises the threshold until the number of groups arises, unless one is given", async () => {
    const options = { ...quick, preset: "expression", rules: { maxBiclusters: 4 } };
    const raised = await analyse(tissues(), options);
    expect(columnsOf(raised.result)).toEqual(["01", "23", "45", "67"]);
    const fixed = await analyse(tissues(), { ...options, threshold: 0 });
    expect(fixed.result.biclusters).toHaveLength(2);
  });

  test("under a time limit, goes on from a probe on the kept rows", async () => {
    const options = { ...quick, preset: "expression", topRows: 40, timeLimit: 100, workLimit: 1 };
    const { result } = await analyse(tissues(), { ...options, rules: { maxBiclusters: 4 } });
    expect(columnsOf(result)).toEqual(["01", "23", "45", "67"]);
  });

  test("raises the resolution of a network", async () => {
    const table = grid(12, 12, (r, c) =>
      Number(r % 4 === c % 4 || (r % 2 === c % 2 && r >> 2 !== c >> 2)),
    );
    const found = async (rules) =>
      (await analyse(table, { ...quick, preset: "network", rules })).result;
    expect((await found()).biclusters).toHaveLength(2);
    const { biclusters, resolution } = await found({ maxBiclusters: 4 });
    expect(biclusters).toHaveLength(4);
    expect(resolution).toBeGreaterThan(1);
  });

  test("numbers from the largest, and joins its rules to those given", async () => {
    const table = grid(5, 5, (r, c) => Number(r < 2 === c < 2));
    const rules = { minRows: 1, maxBiclusters: 3 };
    const { result } = await analyse(table, { ...quick, preset: "cells", rules });
    expect(result.biclusters.map(({ rows }) => rows.length)).toEqual([3, 2]);
    expect(result.rules).toEqual({ ...rules, minColumns: 2, assignAll: true });
  });
});

test("progress and a start speak of the whole table, rows set aside included", async () => {
  const options = { ...quick, preset: "expression", topRows: 40 };
  const partitions = [];
  const onProgress = ({ partition }) => partitions.push(partition);
  const { result } = await analyse(tissues(), { ...options, onProgress });
  expect(partitions.at(-1)).toHaveLength(68);
  for (const start of [partitions.at(-1), result]) {
    const again = await analyse(tissues(), { ...options, workLimit: 1, start });
    expect(again.result.cost).toBeCloseTo(result.cost, 9);
  }
});

describe("significance", () => {
  const planted = grid(18, 9, (r, c) => Number(r % 3 === c % 3 || r === c + 1));

  test.each(["edits", "efficacy", "modularity"])(
    "blocks beat chance under %s",
    async (objective) => {
      const { result } = await analyse(planted, {
        ...quick,
        workLimit: 2e5,
        objective,
        significance: 24,
      });
      const { shuffles, mean, deviation, z, p } = result.significance;
      expect([shuffles, p]).toEqual([24, 1 / 25]);
      expect(z).toBeCloseTo(Math.abs((result[objective] ?? result.cost) - mean) / deviation, 9);
    },
  );

  test("noise does not, as a rule", async () => {
    const random = createRandom(1);
    const chances = [];
    for (let table = 0; table < 12; table++) {
      const options = { ...quick, workLimit: 1e5, preset: "expression", significance: 9 };
      chances.push(
        (
          await analyse(
            grid(12, 6, () => random.float()),
            options,
          )
        ).result.significance.p,
      );
    }
    expect(chances.filter((p) => p <= 0.1).length).toBeLessThan(5);
    expect(chances.filter((p) => p <= 0.5).length).toBeGreaterThan(1);
  });

  test("a table that every shuffle repeats is no surprise", async () => {
    const { result } = await analyse(
      grid(3, 3, () => 1),
      { ...quick, significance: 3 },
    );
    expect(result.significance).toEqual({ shuffles: 3, mean: 0, deviation: 0, z: 0, p: 1 });
  });

  test("an abort keeps the answer and the shuffles so far", async () => {
    const controller = new AbortController();
    const onShuffle = ({ done }) => done === 3 && controller.abort();
    const options = { ...quick, significance: 50, signal: controller.signal, onShuffle };
    const { result } = await analyse(planted, options);
    expect(result.significance.shuffles).toBe(3);
    expect(result.warnings).toEqual(["Only 3 of 50 shuffles were solved."]);
  });
});

test.each([
  [{ significance: -1 }, /significance is -1/],
  [{ order: "name" }, /order is "name"/],
  [{ preset: "genes" }, /preset is "genes"/],
  [{ preset: "expression", rules: { maxBiclusters: 0 } }, /maxBiclusters/],
  [{ topRows: 5, rules: { assignAll: true } }, /cannot place the rows/],
  [{ topRows: 5, rules: { together: [["row:1", "row:2"]] } }, /"1", which is not among/],
])("%j is refused", async (options, message) => {
  const refusal = await analyse(tissues(), { ...quick, ...options }).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toMatch(message);
});
