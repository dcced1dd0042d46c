import {
  createRandom,
  denseWeights,
  fromMatrix,
  InputError,
  randomInstance,
} from "@bicluster/core";
import { moveVertex } from "@bicluster/heuristics";
import { loadHighs } from "@bicluster/lp-highs";
import { expect, test, vi } from "vitest";
import { optimum } from "#test/oracle";
import { solve } from "../index.js";

const backend = await loadHighs();
const small = randomInstance({ rows: 6, columns: 7, density: 0.5 });
const large = randomInstance({ rows: 40, columns: 50, density: 0.4 });

async function workOf(instance, method, parameters) {
  let work = 0;
  const stop = (state) => {
    work = Math.max(work, state.work);
  };
  const result = await solve(instance, { method, parameters, backend, stop });
  return { work, result };
}

test.each([
  ["vnd", { moves: ["move-vertex"] }],
  ["grasp", { alpha: 0.05 }],
  ["grasp", { iterations: 2 }],
  ["ils", { patience: 1 }],
  ["gvns", { shakeSteps: [1, 1] }],
])("%s heeds %j, and the result records it", async (method, parameters) => {
  const [plain, tuned] = [await workOf(large, method, {}), await workOf(large, method, parameters)];
  expect(tuned.work).not.toBe(plain.work);
  expect(tuned.result.parameters).toEqual(parameters);
  expect(plain.result).not.toHaveProperty("parameters");
});

test.each([
  ["branch-and-price", { pricers: ["greedy", "row-mip"] }],
  ["branch-and-price", { columnsPerRound: 1 }],
  ["branch-and-price", { master: "lp" }],
  ["branch-and-cut", { separation: "exact", maxLevel: 3, families: ["ladder"] }],
  ["k2", { symmetry: "ordered" }],
])("%s heeds %j, and still proves the optimum", async (method, parameters) => {
  const instance =
    method === "k2"
      ? randomInstance({ rows: 4, columns: 6, density: 0.5 })
      : method === "branch-and-cut"
        ? randomInstance({ rows: 7, columns: 8, density: 0.5 })
        : small;
  const [plain, tuned] = [
    await workOf(instance, method, {}),
    await workOf(instance, method, parameters),
  ];
  expect(tuned.work).not.toBe(plain.work);
  expect(tuned.result).toMatchObject({
    status: "optimal",
    cost: plain.result.cost,
    backend: backend.name,
  });
});

test.each([
  ["none", 14],
  ["rule-1", 12],
  ["rule-2", 6],
  ["twins", 6],
])("the reduction %s leaves %i vertices, and the optimum", async (reduction, vertices) => {
  const twins = Array(7).fill([1, 1, 0, 0]);
  const instance = fromMatrix([...twins, [0, 1, 1, 0], [0, 0, 1, 0], [0, 0, 0, 1]]);
  const move = vi.fn(moveVertex);
  await solve(instance, { method: "vnd", parameters: { reduction, moves: [move] } });
  expect(move.mock.calls[0][0].blocks.blockOf).toHaveLength(vertices);
  const weights = [...denseWeights(instance)];
  const best = optimum(Array.from({ length: 10 }, (_, row) => weights.slice(4 * row, 4 * row + 4)));
  const result = await solve(instance, { method: "enumerate", parameters: { reduction } });
  expect(result).toMatchObject({ status: "optimal", cost: best });
});

test.each([
  ["search", { alpha: 0.5 }, /search has no parameter alpha. It applies to grasp/],
  ["grasp", { alpha: 2 }, /alpha is 2. Give a number from 0 to 1/],
  ["grasp", { beta: 2 }, /no parameter "beta"/],
  ["ils", { shakeSteps: [3, 2] }, /shakeSteps is \[3, 2\]/],
  ["vnd", { moves: ["swap"] }, /a list from move-vertex/],
])("%s refuses %j", async (method, parameters, message) => {
  const refused = solve(small, { method, parameters });
  await expect(refused).rejects.toThrow(InputError);
  await expect(refused).rejects.toThrow(message);
});

test("auto goes on without a back end that cannot start, and names the remedy", async () => {
  const broken = () =>
    Promise.reject(new RangeError("WebAssembly.Memory(): could not allocate memory"));
  const instance = randomInstance({ rows: 24, columns: 26, density: 0.5 });
  const stop = Object.assign(({ work }) => (work > 6e8 ? "work" : undefined), { work: 6e8 });
  const result = await solve(instance, { backend: broken, stop });
  expect(result.lowerBound).toBeGreaterThan(0);
  expect(result.warnings).toEqual([expect.stringMatching(/LP solver could not start.*ulimit -v/)]);
  await expect(solve(instance, { backend: broken, method: "branch-and-price" })).rejects.toThrow(
    /allocate/,
  );
});

test("a branching rule reaches the tree, by name or as a function", async () => {
  const own = vi.fn(() => undefined);
  const works = [0, 0];
  for (let seed = 1; seed <= 12; seed++) {
    const instance = randomInstance({
      rows: 14,
      columns: 16,
      density: 0.5,
      random: createRandom(seed),
    });
    for (const [at, branching] of [own, "row-column"].entries()) {
      works[at] += (await workOf(instance, "branch-and-price", { branching })).work;
    }
  }
  expect(own).toHaveBeenCalled();
  expect(works[0]).not.toBe(works[1]);
});
