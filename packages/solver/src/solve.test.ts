import {
  ALONE,
  cancellation,
  costOf,
  createResult,
  fromMatrix,
  fromWeights,
  InputError,
  Monitor,
  plantedInstance,
  randomInstance,
  singleThread,
  targetCost,
  toDataset,
  toPartition,
  workLimit,
} from "@bicluster/core";
import { loadHighs } from "@bicluster/lp-highs";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { weightTables } from "#test/arbitraries";
import { optimum, plainCost, transpose } from "#test/oracle";
import { methodNames, runTask, solve } from "./index.js";

const backend = await loadHighs();
const exact = ["auto", "enumerate", "branch-and-price", "branch-and-cut", "p4", "k1", "k2"];
const costOfResult = (weights, { biclusters }) =>
  plainCost(weights, toPartition(fromWeights(weights), biclusters));

function blockDiagonal(tables) {
  const widths = tables.map((table) => table[0].length);
  return tables.flatMap((table, k) =>
    table.map((line) => widths.flatMap((width, at) => (at === k ? line : Array(width).fill(-1)))),
  );
}

describe.each(methodNames)("%s", (method) => {
  test("gives a true cost and a valid bound, and is optimal where it says so", () =>
    fc.assert(
      fc.asyncProperty(weightTables(4, 6), async (weights) => {
        const result = await solve(fromWeights(weights), { method, backend });
        const best = optimum(weights);
        expect(costOfResult(weights, result)).toBeCloseTo(result.cost, 9);
        expect(result.lowerBound).toBeLessThanOrEqual(best + 1e-9);
        if (exact.includes(method) || result.status === "optimal")
          expect(result.cost).toBeCloseTo(best, 9);
      }),
      { numRuns: 20 },
    ));

  test("solves the degenerate shapes at no cost", async () => {
    for (const matrix of [
      [],
      [[1]],
      [[0]],
      [[1, 0, 1]],
      [[1], [0], [1]],
      [
        [1, 0],
        [0, 0],
      ],
      [
        [1, 1],
        [1, 1],
      ],
    ]) {
      expect(await solve(fromMatrix(matrix), { method, backend })).toMatchObject({
        cost: 0,
        status: "optimal",
        gap: 0,
      });
    }
  });

  test("answers when cancelled from the start", async () => {
    const instance = randomInstance({ rows: 9, columns: 12, density: 0.5 });
    const result = await solve(instance, {
      method,
      backend,
      stop: cancellation({ aborted: true }),
    });
    expect(result).toMatchObject({ status: "feasible", stoppedBy: "cancelled" });
  });
});

test("auto adds up the parts' optima, whichever way the table is turned", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(weightTables(7, 8), { minLength: 2, maxLength: 4 }),
      async (tables) => {
        const best = tables.reduce((sum, table) => sum + optimum(table), 0);
        for (const weights of [blockDiagonal(tables), transpose(blockDiagonal(tables))]) {
          const result = await solve(fromWeights(weights), { backend });
          expect(result.cost).toBeCloseTo(best, 8);
          expect(result).toMatchObject({
            status: "optimal",
            stoppedBy: "proof",
            lowerBound: result.cost,
          });
        }
      },
    ),
    { numRuns: 25 },
  ));

test("stopped at any count of work, auto brackets the optimum", async () => {
  const instance = randomInstance({ rows: 22, columns: 30, density: 0.5 });
  const { cost: best, status } = await solve(instance, { method: "branch-and-price", backend });
  expect(status).toBe("optimal");
  for (let work = 1000; work < 3e8; work *= 3) {
    const { cost, lowerBound } = await solve(instance, { backend, stop: workLimit(work) });
    expect(lowerBound).toBeLessThanOrEqual(best);
    expect(cost).toBeGreaterThanOrEqual(best);
  }
});

test("every progress event is a valid result, and none is worse than the last", async () => {
  const instance = randomInstance({ rows: 22, columns: 30, density: 0.5 });
  const events = [];
  const final = await solve(instance, { backend, onProgress: (event) => events.push(event) });
  events.forEach((event, at) => {
    expect(createResult(toDataset(instance), { ...event, stoppedBy: "cancelled" }).cost).toBe(
      event.cost,
    );
    expect(event.cost).toBeLessThanOrEqual(events[at - 1]?.cost ?? Infinity);
    expect(event.lowerBound).toBeGreaterThanOrEqual(events[at - 1]?.lowerBound ?? 0);
  });
  expect(events.at(-1)).toMatchObject({ cost: final.cost, lowerBound: final.lowerBound });
});

/** Runs jobs backwards and on copies of their input, as threads may. */
function reversingPool() {
  const names = new Set();
  // As a pool would: cloned inputs, no shared meter, no progress, and the last job first.
  const pool = {
    threads: 4,
    async map(task, jobs, meter) {
      names.add(task.name);
      const cloned = {
        name: task.name,
        run: (input, { stop }) => runTask(task.name, structuredClone(input), { stop, backend }),
      };
      return (await singleThread.map(cloned, jobs.toReversed(), meter)).reverse();
    },
  };
  return { pool, names };
}

test("the answer does not depend on how or in which order jobs are run", async () => {
  const { pool, names } = reversingPool();
  const table = (rows, columns, seed) => {
    const { instance } = plantedInstance({ rows, columns, biclusters: 2 + seed, noise: 0.3 });
    return Array.from({ length: rows }, (_, row) => {
      const line = Array(columns).fill(-1);
      for (let at = instance.start[row]; at < instance.start[row + 1]; at++)
        line[instance.neighbour[at] - rows] = 1;
      return line;
    });
  };
  const instance = fromWeights(
    blockDiagonal([table(70, 90, 9), ...[1, 2, 3, 4, 5].map((seed) => table(22, 60, seed))]),
  );
  const run = async (workers) => ({
    ...(await solve(instance, { workers, backend, stop: workLimit(3e8) })),
    seconds: 0,
  });
  expect(await run(pool)).toEqual(await run(singleThread));
  expect([...names].sort()).toEqual(["auto-part", "bound-groups", "price-anchors"]);
});

test("a search block by block gives the same on a pool as on one thread", async () => {
  const { pool, names } = reversingPool();
  const instance = randomInstance({ rows: 18, columns: 120, density: 0.5 });
  const run = async (workers) => ({
    ...(await solve(instance, { method: "branch-and-price", backend, workers })),
    seconds: 0,
  });
  expect(await run(pool)).toEqual(await run(singleThread));
  expect([...names]).toContain("search-blocks");
});

test("a target cost ends the search", async () => {
  const instance = randomInstance({ rows: 60, columns: 60, density: 0.4 });
  const result = await solve(instance, {
    method: "search",
    timeLimit: 100,
    stop: targetCost(1300),
  });
  expect(result.stoppedBy).toBe("target");
  expect(result.cost).toBeLessThanOrEqual(1300);
});

describe.each(["auto", "search", "branch-and-price"])("%s on a large instance", (method) => {
  const instance = randomInstance({ rows: 100, columns: 200, density: 0.3 });

  test("stops at its first answer where that is good enough", async () => {
    const events = [];
    const onProgress = (event) => events.push(event);
    const result = await solve(instance, { method, backend, stop: targetCost(5700), onProgress });
    expect(result).toMatchObject({ stoppedBy: "target", status: "feasible", lowerBound: 0 });
    expect(events.map(({ cost }) => cost)).toEqual([result.cost]);
  });

  test("never falls back behind its first answer", async () => {
    const costs = [];
    const onProgress = ({ cost }) => costs.push(cost);
    const result = await solve(instance, { method, backend, stop: workLimit(2e6), onProgress });
    expect(costs[0]).toBeLessThan(5700);
    expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    expect(result).toMatchObject({ stoppedBy: "work", cost: costs.at(-1) });
  });
});

test("the back end is loaded only when an LP is needed", async () => {
  const load = vi.fn(async () => backend);
  await solve(randomInstance({ rows: 8, columns: 50, density: 0.5 }), { backend: load });
  expect(load).not.toHaveBeenCalled();
  await solve(randomInstance({ rows: 22, columns: 24, density: 0.5 }), { backend: load });
  expect(load).toHaveBeenCalledTimes(1);
});

describe("a method of one's own", () => {
  const instance = fromMatrix([
    [1, 1],
    [1, 0],
  ]);
  function oneBlock(part, options) {
    const monitor = new Monitor(part, options);
    monitor.offer(new Int32Array(part.rows + part.columns));
    return monitor.finish();
  }

  test("runs under its own name", async () => {
    expect(await solve(instance, { method: oneBlock })).toMatchObject({
      method: "oneBlock",
      cost: 1,
      status: "feasible",
    });
  });

  test.each([
    [{ cost: 0 }, /claims a cost of 0/],
    [{ lowerBound: 2 }, /a bound of 2/],
    [{ partition: Int32Array.of(ALONE) }, /each of the 4 vertices/],
  ])("is caught out when it claims %o", (lie, message) =>
    expect(
      solve(instance, { method: (part, options) => ({ ...oneBlock(part, options), ...lie }) }),
    ).rejects.toThrow(message),
  );
});

test.each([
  [{ method: "magic" }, /no method "magic".*auto/],
  [{ method: "constructor" }, /no method/],
  [{ seed: 1.5 }, /seed is 1.5/],
  [{ timeLimit: -1 }, /timeLimit is -1/],
  [{ objective: "beauty" }, /edits or efficacy/],
  [{ method: "branch-and-price" }, /needs an LP back end/],
])("refuses %o", async (options, message) => {
  const attempt = solve(randomInstance({ rows: 8, columns: 9, density: 0.5 }), options);
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(message);
});

test.each(["auto", "search", "p4"])(
  "%s keeps its first answer on a large instance, however soon it stops",
  async (method) => {
    const { instance, partition } = plantedInstance({
      rows: 400,
      columns: 60,
      biclusters: 3,
      noise: 0.1,
    });
    const planted = costOf(instance, partition);
    const result = await solve(instance, { method, backend, stop: targetCost(1.2 * planted) });
    expect(result).toMatchObject({ stoppedBy: "target", lowerBound: 0 });
    expect(result.cost).toBeLessThanOrEqual(1.2 * planted);
  },
);

test("progress never falls behind the first answer", async () => {
  const { instance } = plantedInstance({
    rows: 900,
    columns: 900,
    biclusters: 90,
    noise: 0,
    insideNoise: 0.2,
  });
  const costs = [];
  const result = await solve(instance, { backend, onProgress: ({ cost }) => costs.push(cost) });
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(result).toMatchObject({ status: "optimal", cost: costs.at(-1) });
});
