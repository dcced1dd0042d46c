import {
  costOf,
  InputError,
  Monitor,
  normalise,
  plantedInstance,
  randomInstance,
  toDataset,
  toPartition,
  workLimit,
} from "@bicluster/core";
import { loadHighs } from "@bicluster/lp-highs";
import { expect, test } from "vitest";
import { methodNames, onParts, solve } from "./index.js";

const backend = await loadHighs();
const instance = randomInstance({ rows: 9, columns: 11, density: 0.45 });
const best = await solve(instance);

test.each(methodNames)(
  "%s is never worse than its start, however soon it stops",
  async (method) => {
    const result = await solve(instance, { method, backend, start: best, stop: workLimit(1) });
    expect(result.cost).toBe(best.cost);
  },
);

test.each(["efficacy", "modularity"])("a start holds under %s too", async (objective) => {
  const start = await solve(instance, { objective });
  const result = await solve(instance, { objective, start, stop: workLimit(1) });
  expect(result[objective]).toBe(start[objective]);
});

test("a result is matched by label, in data that was reordered and extended", async () => {
  const dataset = toDataset(instance);
  const start = {
    rowLabels: ["gone", ...dataset.rowLabels.toReversed()],
    columnLabels: dataset.columnLabels,
    biclusters: best.biclusters.map(({ rows, columns }) => ({
      rows: rows.map((row) => 9 - row),
      columns,
    })),
  };
  expect((await solve(dataset, { start, stop: workLimit(1) })).biclusters).toEqual(best.biclusters);
  const strangers = {
    ...start,
    rowLabels: start.rowLabels.map((label) => `r${label}`),
    columnLabels: start.columnLabels.map((label) => `c${label}`),
  };
  await expect(solve(dataset, { start: strangers })).rejects.toThrow(/No label/);
});

test.each([
  [Int32Array.of(0, 0)],
  [new Int32Array(20).fill(20)],
  [Array(20).fill(0.5)],
  ["best.json"],
  [null],
])("the start %j is refused", (start) =>
  expect(solve(instance, { start })).rejects.toThrow(InputError),
);

test("onParts hands a method each reduced part with a good start, and adds them up", async () => {
  const planted = plantedInstance({
    rows: 60,
    columns: 80,
    biclusters: 4,
    noise: 0,
    insideNoise: 0.1,
  });
  const seen = [];
  function keepStart(part, options) {
    seen.push(part.rows + part.columns);
    const monitor = new Monitor(part, options);
    monitor.offer(options.start);
    return monitor.finish();
  }
  const result = await solve(planted.instance, { method: onParts(keepStart) });
  expect(seen).toHaveLength(4);
  expect(seen.reduce((sum, count) => sum + count)).toBeLessThan(140);
  expect(result).toMatchObject({
    method: "keepStart",
    status: "feasible",
    cost: costOf(planted.instance, planted.partition),
  });
});

test("each part begins from its share of the start", async () => {
  const planted = plantedInstance({
    rows: 60,
    columns: 80,
    biclusters: 4,
    noise: 0,
    insideNoise: 0.1,
  });
  const costs = [];
  const method = onParts((part, options) => {
    costs.push(costOf(part, options.start));
    return new Monitor(part, options).finish();
  });
  // The search gets a fifth of the work, which is too little to find anything.
  const result = await solve(planted.instance, {
    method,
    start: planted.partition,
    stop: Object.assign(() => undefined, { work: 1 }),
  });
  expect(costs.reduce((sum, cost) => sum + cost)).toBe(result.cost);
  expect(toPartition(planted.instance, result.biclusters)).toEqual(
    normalise(planted.instance, planted.partition),
  );
});

test.each([
  ["edits", (result) => result.cost],
  ["efficacy", (result) => 1 - result.efficacy],
  ["modularity", (result) => 1 - result.modularity],
])("a start that breaks a rule is mended under %s", async (objective, loss) => {
  const network = randomInstance({ rows: 500, columns: 600, density: 0.005 });
  const options = { method: "search", objective };
  const start = await solve(network, { ...options, stop: workLimit(3e7) });
  const { rows } = start.biclusters.find(({ rows }) => rows.length > 1);
  const rules = { apart: [rows.slice(0, 2).map((row) => `row:${start.rowLabels[row]}`)] };
  // The work is too little to come this close from scratch.
  const result = await solve(network, { ...options, rules, start, stop: workLimit(1e6) });
  expect(loss(result)).toBeLessThan(1.01 * loss(start));
});
