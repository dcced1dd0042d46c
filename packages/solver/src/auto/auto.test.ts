import {
  allAlone,
  anyOf,
  createRandom,
  randomInstance,
  singleThread,
  timeLimit,
  workLimit,
} from "@bicluster/core";
import { loadHighs } from "@bicluster/lp-highs";
import { describe, expect, test } from "vitest";
import { hasTask, solve } from "../index.js";
import { takeTurns } from "./take-turns.js";

const instance = randomInstance({ rows: 40, columns: 50, density: 0.5 });
const ROUND = 1e4;

/** Steps with made-up gaps, as functions of their own work. Returns each one's share of the work. */
async function race(gaps, work = 1e7, owed = []) {
  const spent = gaps.map(() => 0);
  const closed = [];
  const steps = gaps.map((gapAfter, at) => ({
    trial: 2 * ROUND,
    hope: 0.003,
    owed: owed[at],
    *rounds(_, { monitor }) {
      try {
        for (;;) {
          monitor.spend(ROUND);
          spent[at] += ROUND;
          const gap = gapAfter(spent[at] / ROUND);
          if (gap === undefined) return;
          yield monitor.cost * (1 - gap);
        }
      } finally {
        closed.push(at);
      }
    },
  }));
  const options = { start: allAlone(instance), random: createRandom(), workers: singleThread };
  const solution = await takeTurns(instance, { ...options, stop: workLimit(work) }, steps);
  return { shares: spent.map((own) => own / solution.work), solution, closed };
}

describe("the turns", () => {
  test("go to the step that closes the gap, and a little to one that stands still", async () => {
    const { shares, closed } = await race([() => 0.5, (rounds) => 0.5 * rounds ** -0.3]);
    expect(shares[1]).toBeGreaterThan(0.8);
    expect(shares[0]).toBeGreaterThan(0.005);
    expect(closed).toEqual([0, 1]);
  });

  test("go to a step that is owed them, but only while the gap is very wide", async () => {
    const shareAt = async (gap) =>
      (await race([() => 1, (rounds) => gap * rounds ** -0.05], 1e7, [Infinity])).shares[0];
    expect(await shareAt(0.8)).toBeGreaterThan(0.3);
    expect(await shareAt(0.1)).toBeLessThan(0.15);
  });

  test("go to a step that is behind if it will overtake the leader", async () => {
    const leader = (rounds) => 0.1 * rounds ** -0.05;
    const { shares, solution } = await race([leader, (rounds) => 0.9 * rounds ** -0.6]);
    expect(shares[1]).toBeGreaterThan(0.6);
    expect(solution.lowerBound).toBeGreaterThan(0.98 * solution.cost);
  });

  test("do not go to one that is quick but too far behind", async () => {
    const leader = (rounds) => 0.02 * rounds ** -0.1;
    const { shares } = await race([leader, (rounds) => 0.9 * rounds ** -0.3]);
    expect(shares[1]).toBeLessThan(0.1);
  });

  test("pass on when a step ends, and stop at a proof", async () => {
    const ending = (rounds) => (rounds < 5 ? 0.2 : undefined);
    const { solution } = await race([(rounds) => (rounds < 50 ? 0.5 : 0), ending]);
    expect(solution.stoppedBy).toBe("proof");
    expect(solution.work).toBeLessThan(100 * ROUND);
  });
});

describe("auto", () => {
  test("keeps to a work limit while the tree takes turns with the others", async () => {
    let work = 0;
    const counting = (state) => {
      work = state.work;
    };
    const stop = anyOf(counting, workLimit(4e8));
    const result = await solve(instance, { backend: loadHighs, stop });
    expect(result.stoppedBy).toBe("work");
    expect(work).toBeLessThan(4.2e8);
    expect(result.lowerBound).toBeGreaterThan(0.85 * result.cost);
  });

  test("goes on when the back end cannot be loaded", async () => {
    let asked = 0;
    const backend = async () => {
      asked++;
      throw new RangeError("WebAssembly.Memory(): could not allocate memory");
    };
    const result = await solve(instance, { backend, stop: workLimit(3e8) });
    expect(asked).toBe(1);
    expect(result.lowerBound).toBeGreaterThan(0.85 * result.cost);
  });

  test("has a bound under rules that no proof can reach", async () => {
    const large = randomInstance({ rows: 80, columns: 90, density: 0.3 });
    const result = await solve(large, { rules: { maxBiclusters: 2 }, stop: workLimit(1e8) });
    expect(result.biclusters.length).toBeLessThanOrEqual(2);
    expect(result.status).toBe("feasible");
    expect(result.lowerBound).toBeGreaterThan(0.7 * result.cost);
  });

  test("ends by a time limit", async () => {
    expect((await solve(instance, { stop: timeLimit(0.05) })).stoppedBy).toBe("time");
  });

  test("its bounds' tasks are known to workers", () => {
    expect(["bound-semidefinite", "price-anchors", "mine"].map(hasTask)).toEqual([
      true,
      true,
      false,
    ]);
  });
});
