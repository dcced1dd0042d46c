import {
  buildInstance,
  costOf,
  createRandom,
  fromEdges,
  fromMatrix,
  fromWeights,
  InputError,
  type Progress,
  plantedInstance,
  randomInstance,
  targetCost,
  timeLimit,
  workLimit,
} from "@bicluster/core";
import { mergeTwins } from "@bicluster/reductions";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { weightTables } from "#test/arbitraries";
import { optimum, plainCost } from "#test/oracle";
import { hasData, readMatrix, referenceRows } from "#test/shared-data";
import { constructive, grasp, gvns, ils, type Move, moveVertex, vnd } from "./index.js";

const medium = randomInstance({ rows: 20, columns: 30, density: 0.5 });

describe.each([constructive, vnd, grasp, ils, gvns].map((method) => ({ method })))(
  "$method.name",
  ({ method }) => {
    it("states the true cost of its partition wherever it is stopped, and claims no bound", () => {
      const property = fc.property(weightTables(), fc.nat(300_000), (table, work) => {
        const merged = mergeTwins(fromWeights(table));
        const { cost, partition, lowerBound } = method(merged.instance, { stop: workLimit(work) });
        expect(cost).toBeCloseTo(plainCost(table, merged.lift(partition)), 9);
        expect(lowerBound).toBe(0);
      });
      fc.assert(property);
    });

    it("repeats its answer for a seed, and ends without a limit", () => {
      const [one, other] = [1, 2].map(() => method(medium, { random: createRandom(7) }));
      expect({ ...one, seconds: 0 }).toEqual({ ...other, seconds: 0 });
      expect(one.stoppedBy).toBe("done");
    });

    it("finds cost 0 on a union of bicliques, and on empty instances", () => {
      const { instance } = plantedInstance({ rows: 30, columns: 20, biclusters: 6, noise: 0 });
      for (const easy of [instance, fromEdges(0, 0, []), fromEdges(0, 3, [])]) {
        expect(method(easy)).toMatchObject({ cost: 0, stoppedBy: "proof" });
      }
    });

    it("reports falling costs that end at the answer", () => {
      const events: Progress[] = [];
      const { cost } = method(medium, { onProgress: (event) => events.push(event) });
      const costs = events.map((event) => costOf(medium, event.partition));
      expect(costs).toEqual([...new Set(costs)].sort((a, b) => b - a));
      expect(costs.at(-1)).toBe(cost);
    });
  },
);

describe.each([grasp, ils, gvns].map((method) => ({ method })))("$method.name", ({ method }) => {
  it("uses up a limit and overruns it by little", () => {
    const { work, stoppedBy } = method(medium, { stop: workLimit(5e7) });
    expect(stoppedBy).toBe("work");
    expect(work).toBeLessThan(5.02e7);
    expect(method(medium, { stop: timeLimit(0.05) }).stoppedBy).toBe("time");
  });

  it("stops at a target, or after the iterations asked for", () => {
    const target = vnd(medium).cost - 1;
    expect(method(medium, { stop: targetCost(target) }).stoppedBy).toBe("target");
    expect(method(medium, { stop: workLimit(1e9), iterations: 2 }).stoppedBy).toBe("done");
  });

  it("reaches the planted cost on a sparse instance with 1,000 biclusters", () => {
    const shape = { rows: 4000, columns: 5000, biclusters: 1000 };
    const { instance, partition } = plantedInstance({ ...shape, noise: 5e-5, insideNoise: 0.05 });
    const { cost } = method(instance, { stop: workLimit(2e8) });
    expect(cost).toBeLessThanOrEqual(costOf(instance, partition));
  });
});

it.each([vnd, grasp, ils, gvns].map((method) => ({ method })))(
  "$method.name descends from a start",
  ({ method }) => {
    const best = ils(medium, { stop: workLimit(5e7) });
    const start = best.partition.map((block, v) => (v === 0 ? -1 : block));
    expect(costOf(medium, start)).toBeGreaterThan(best.cost);
    expect(method(medium, { iterations: 1 }).cost).toBeGreaterThan(best.cost);
    expect(method(medium, { start, iterations: 1 }).cost).toBeLessThanOrEqual(best.cost);
  },
);

describe("ils", () => {
  it("finds the optimum of small weighted instances", () => {
    const property = fc.property(weightTables(), (table) => {
      const options = { stop: targetCost(optimum(table) + 1e-9), iterations: 5000 };
      expect(ils(fromWeights(table), options).cost).toBeCloseTo(optimum(table), 8);
    });
    fc.assert(property);
  });

  it("copes with free unlisted pairs and weights of very different sizes", () => {
    const table = [
      [1e-3, -1e6, 0],
      [1e-3, 2e-3, 5],
      [0, 7, -1e6],
    ];
    const instance = buildInstance({ rows: 3, columns: 3, absentCost: 0 }, (add) => {
      for (let cell = 0; cell < 9; cell++) add(Math.floor(cell / 3), cell % 3, table.flat()[cell]);
    });
    expect(ils(instance).cost).toBeCloseTo(optimum(table), 9);
  });

  describe.skipIf(!hasData)("on the reference instances", () => {
    const rows = referenceRows().filter(({ file }) => /bc1-|bc2-10x16/.test(file));
    it.each(rows)("reaches the optimum of $file with a twentieth of a second's work", (row) => {
      const { cost } = ils(fromMatrix(readMatrix(row.file)), { stop: workLimit(5e7) });
      expect(cost).toBe(Number(row.bound));
    });
  });
});

describe("a move of one's own", () => {
  const proposing =
    (delta: number, vertex: number, block: number): Move =>
    () => ({ best: () => ({ delta, relocations: [{ vertex, block }] }), random: () => undefined });

  it("escapes where the given moves are stuck", () => {
    const leave: Move = (evaluator) => ({
      best() {
        const { blocks } = evaluator;
        const binds = [...blocks.blockOf].map((block, v) => evaluator.affinity(v, block));
        const vertex = binds.indexOf(Math.min(...binds));
        return { delta: binds[vertex], relocations: [{ vertex, block: blocks.at(blocks.count) }] };
      },
      random: () => undefined,
    });
    const instance = fromWeights([[3, -2]]);
    const start = Int32Array.of(0, 0, 0);
    expect(vnd(instance, { start, moves: [moveVertex] }).cost).toBe(2);
    expect(vnd(instance, { start, moves: [moveVertex, leave] }).cost).toBe(0);
  });

  it("is named when it claims a gain that it does not make", () => {
    expect(() => vnd(medium, { moves: [moveVertex, proposing(-1, 0, 0)] })).toThrow(
      /moves\[1\] predicted a change of -1/,
    );
  });

  it("may not name a block that does not exist", () => {
    expect(() => vnd(medium, { moves: [proposing(-1, 0, -1)] })).toThrow(/from 0 to 49/);
  });
});

it.each([
  ["alpha", () => grasp(medium, { alpha: 2 })],
  ["iterations", () => grasp(medium, { iterations: 0 })],
  ["patience", () => ils(medium, { patience: 0.5 })],
  ["shakeSteps", () => gvns(medium, { shakeSteps: [5, 2] })],
  ["moves", () => ils(medium, { moves: [] })],
  ["moves", () => ils(medium, { moves: ["move-vertex"] })],
  ["rules", () => gvns(medium, { rules: { maxBiclusters: 2 } })],
  ["start", () => ils(medium, { start: Int32Array.of(0) })],
  ["start", () => vnd(medium, { start: Int32Array.of(0) })],
])("refuses a bad %s by name", (name, call) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(name);
});
