import { expect, it } from "vitest";
import { plainCost, transpose } from "#test/oracle";
import { buildInstance, costOf, createRandom, edgeCount, positiveWeight } from "./index.js";
import { gainLimitsOf, isPlain, totalsOf } from "./kernels.js";

const [rows, columns] = [40, 60];

// Large enough for its totals to be kept. Each case departs from ±1 in one way at most.
it.each([
  { plain: true },
  { plain: false, last: 2 },
  { plain: false, last: 0 },
  { plain: false, last: -3 },
  { plain: false, absentCost: 2 },
  { plain: false, twins: 2 },
])("knows whether %o is plain, built or cloned", ({ plain, last = 1, absentCost = 1, twins }) => {
  const random = createRandom(3);
  const size = twins && new Int32Array(rows + columns).fill(1).fill(twins, 0, 1);
  const weights = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, () => (random.below(2) ? 1 : -absentCost * (size?.[row] ?? 1))),
  );
  weights[rows - 1][columns - 1] = last;
  const built = buildInstance({ rows, columns, absentCost, size }, (add) => {
    for (const [row, line] of weights.entries())
      for (const [column, weight] of line.entries()) add(row, column, weight);
  });
  const labels = built.size.map((_, v) => (v % 20 === 19 ? 0 : random.below(4) - 1)).fill(0, 0, 1);
  const edges = weights.flat().filter((weight) => weight > 0);
  const sumOf = (line: number[], sign: number) =>
    line.reduce((sum, weight) => sum + Math.max(0, sign * weight), 0);
  const lines = [...weights, ...transpose(weights)];
  const [attraction, aversion] = [1, -1].map((sign) =>
    Float64Array.from(lines, (line) => sumOf(line, sign)),
  );
  const twinEdges = ((twins ?? 1) - 1) * sumOf(weights[0], 1);
  for (const instance of [built, structuredClone(built)]) {
    expect(isPlain(instance)).toBe(plain);
    expect(edgeCount(instance)).toBe(edges.length);
    expect(positiveWeight(instance)).toBe(edges.reduce((sum, weight) => sum + weight));
    expect(totalsOf(instance)).toMatchObject({
      negative: sumOf(weights.flat(), -1),
      edgeSize: edges.length + twinEdges,
      largestSize: twins ?? 1,
    });
    const widest = Math.max(...attraction, ...aversion);
    expect(gainLimitsOf(instance)).toEqual({ attraction, aversion, widest });
    expect(costOf(instance, labels)).toBe(plainCost(weights, labels));
  }
});
