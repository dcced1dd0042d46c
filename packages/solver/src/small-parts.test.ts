import { fromEdges, toPartition } from "@bicluster/core";
import { expect, test } from "vitest";
import { solve } from "./index.js";

// 20,000 single edges; 300 paths of three edges, at one edit each; and a 7 × 7 block without its
// diagonal, which costs 7.
const [PAIRS, PATHS, WIDE] = [20_000, 300, 7];
const edges: [number, number][] = [];
for (let at = 0; at < PAIRS; at++) edges.push([at, at]);
for (let at = PAIRS; at < PAIRS + 2 * PATHS; at += 2)
  edges.push([at, at], [at, at + 1], [at + 1, at + 1]);
const side = PAIRS + 2 * PATHS + WIDE;
for (let row = side - WIDE; row < side; row++) {
  for (let column = side - WIDE; column < side; column++)
    if (row !== column) edges.push([row, column]);
}
const instance = fromEdges(side, side, edges);

test("very many small parts and a wide one are all proven, also from a start", async () => {
  const result = await solve(instance);
  expect(result).toMatchObject({ status: "optimal", cost: PATHS + WIDE });
  const start = toPartition(instance, result.biclusters);
  expect(await solve(instance, { start })).toMatchObject({ status: "optimal", cost: PATHS + WIDE });
});

test("stopped among the small parts, it claims only what it has proven", async () => {
  const start = new Int32Array(2 * side).fill(-1);
  let checks = 0;
  const result = await solve(instance, {
    start,
    stop: () => (++checks > 100 ? "work" : undefined),
  });
  expect(result).toMatchObject({ status: "feasible", stoppedBy: "work" });
  expect(result.lowerBound).toBeGreaterThan(0);
  expect(result.lowerBound).toBeLessThan(PATHS);
});
