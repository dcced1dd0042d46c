import {
  createRandom,
  fromWeights,
  type Instance,
  shuffle,
  timeLimit,
  toBiclusters,
} from "@bicluster/core";
import { search } from "@bicluster/heuristics";
import { recount } from "../check.js";
import { duration, excess, fixed, mean, percent, upTo } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";

const SIDE = 100;
/** It outweighs the rest of its row, so it decides its pair just as any larger weight does. */
const MODEST = SIDE + 1;
const COUNTS = [1, 5, 20];
const SIZES: Readonly<Record<string, readonly number[]>> = {
  "1e3": [1e3],
  "1e6": [1e6],
  "1e16": [1e16],
  "1e30": [1e30],
  mixed: [1e30, 1e3, 1e16, 1e6, 1e9],
};
const SEEDS = 3;
const SECONDS = 0.1;

export function heavyCells(): void {
  printNote(
    `## \`search\` for ${SECONDS} s on ${SIDE} × ${SIDE} weights of ±1 with a few heavy cells`,
  );
  printNote(`The equivalent instance has ±${MODEST} in those cells. Means of ${SEEDS} instances.`);
  const row = printTable(["cells", "weight", "equivalent", "time", "heavy", "time", "excess"], 5);
  // Compiling would otherwise be charged to the first line.
  solveAll(1, [MODEST]);
  for (const count of COUNTS) {
    const modest = solveAll(count, [MODEST]);
    for (const [name, sizes] of Object.entries(SIZES)) {
      const heavy = solveAll(count, sizes);
      const cells = [modest, heavy].flatMap((run) => [fixed(run.cost, 1), duration(run.seconds)]);
      row(count, name, ...cells, percent(excess(heavy.cost, modest.cost)));
    }
  }
}

function solveAll(count: number, sizes: readonly number[]): { cost: number; seconds: number } {
  const runs = upTo(SEEDS).map((seed) => {
    const instance = withHeavyCells(seed, count, sizes);
    const began = performance.now();
    const { partition } = search(instance, { stop: timeLimit(SECONDS) });
    const seconds = (performance.now() - began) / 1000;
    return { seconds, cost: recount(instance, toBiclusters(instance, partition)).cost };
  });
  return { cost: mean(runs.map((run) => run.cost)), seconds: mean(runs.map((run) => run.seconds)) };
}

/** No two heavy cells share a row or a column, so none can contradict another. */
function withHeavyCells(seed: number, count: number, sizes: readonly number[]): Instance {
  const random = createRandom(seed);
  const weights = upTo(SIDE).map(() => upTo(SIDE).map((): number => 2 * random.below(2) - 1));
  const columns = Int32Array.from(weights.keys());
  shuffle(columns, random);
  for (let row = 0; row < count; row++) weights[row][columns[row]] *= sizes[row % sizes.length];
  return fromWeights(weights);
}
