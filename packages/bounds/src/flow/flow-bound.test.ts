import {
  createRandom,
  fromWeights,
  InputError,
  Monitor,
  modularityInstance,
  workLimit,
} from "@bicluster/core";
import { mergeTwins } from "@bicluster/reductions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { weightTables } from "#test/arbitraries";
import { optimum } from "#test/oracle";
import { tableOf } from "#test/tables";
import { enumerate, flowBound, flowRounds, groupBound, semidefiniteBound } from "../index.js";

/** Before any rounding up to the next possible cost. */
function rawBounds(instance, work, start) {
  const monitor = new Monitor(instance, { stop: workLimit(work) });
  if (start) monitor.offer(start);
  const bounds = [];
  for (const bound of flowRounds(instance, monitor, { random: createRandom() })) {
    bounds.push(bound);
    if (monitor.shouldStop()) break;
  }
  return { best: Math.max(0, ...bounds), nodes: monitor.nodes };
}

const asEdits = (weights) => mergeTwins(fromWeights(weights)).instance;
const asModularity = (weights) => modularityInstance(fromWeights(weights), 1);

test("never exceeds the optimum by any amount, wherever it is stopped", () => {
  const builds = fc.constantFrom(asEdits, asModularity);
  fc.assert(
    fc.property(weightTables(6, 8), builds, fc.nat(1e6), (weights, build, work) => {
      fc.pre(weights.flat().some((weight) => weight > 0));
      const instance = build(weights);
      expect(rawBounds(instance, work).best).toBeLessThanOrEqual(optimum(tableOf(instance)));
    }),
    { numRuns: 200 },
  );
});

/** A random tree with a few more edges. */
function nearTree(rows, columns, extra, seed) {
  const random = createRandom(seed);
  const table = Array.from({ length: rows }, () => Array(columns).fill(0));
  for (let k = 0; k < columns; k++) {
    table[random.below(Math.min(rows, k + 1))][k] = 1;
    if (k + 1 < rows) table[k + 1][random.below(k + 1)] = 1;
  }
  for (let k = 0; k < extra; k++) table[random.below(rows)][random.below(columns)] = 1;
  return asModularity(table);
}

test("branches its way to the optimal modularity of networks that are nearly trees", async () => {
  let branched = 0;
  for (let seed = 1; seed <= 6; seed++) {
    const instance = nearTree(10, 22, 12, seed);
    const { cost, partition } = enumerate(instance);
    const { best, nodes } = rawBounds(instance, 1e8, partition);
    expect(best).toBeLessThanOrEqual(cost);
    expect(best).toBeGreaterThan(cost - 1);
    if (nodes > 1) branched++;
    // With a poor start, nothing that it prunes may hold the optimum.
    const poor = partition.map((block, v) => (v === instance.rows ? -1 : block));
    expect(rawBounds(instance, 1e7, poor).best).toBeLessThanOrEqual(cost);
  }
  expect(branched).toBeGreaterThan(2);
});

test.each([
  ["flowBound", flowBound],
  ["groupBound", groupBound],
  ["semidefiniteBound", semidefiniteBound],
])("%s takes real sizes and heavy weights, and refuses a wrong start", async (_, bound) => {
  const random = createRandom(2);
  const draw = (value) => Array.from({ length: 6 }, () => Array.from({ length: 9 }, value));
  const real = asModularity(draw(() => (random.below(3) ? 0 : 0.1 + random.float())));
  const heavy = fromWeights(draw(() => (random.below(9) ? 1 : 1e17) * (random.below(2) ? 1 : -1)));
  for (const instance of [real, heavy]) {
    const { cost, partition } = enumerate(instance);
    const { lowerBound } = await bound(instance, { start: partition, stop: workLimit(3e6) });
    expect(lowerBound).toBeLessThanOrEqual(cost);
    expect(lowerBound).toBeGreaterThan(0.6 * cost);
  }
  await expect(bound(real, { start: new Int32Array(3) })).rejects.toThrow(InputError);
});
