// Amit, "The bicluster graph editing problem" (2004).
import {
  ALONE,
  allAlone,
  type Instance,
  Monitor,
  type Partition,
  type RunOptions,
  type Solution,
  sides,
} from "@bicluster/core";
import { guarded, refuseRules } from "@bicluster/core/internal";
import { rootBound } from "@bicluster/cuts";
import type { Backend } from "@bicluster/lp";

export interface LpRoundingOptions extends RunOptions {
  readonly backend: Backend;
}

// A pair's distance is 1 − x.
const CLOSE = 1 / 11;
const FAR = 3 / 11;
const RADIUS = 5 / 11;

/** Solves the linear relaxation of the P4 model, which also bounds the optimum, and rounds it. */
export async function lpRounding(
  instance: Instance,
  options: LpRoundingOptions,
): Promise<Solution> {
  refuseRules("lp-rounding", options);
  return guarded(instance, options, roundRelaxation);
}

async function roundRelaxation(instance: Instance, options: LpRoundingOptions): Promise<Solution> {
  const monitor = new Monitor(instance, options);
  const { backend } = options;
  const { values, bound } = await rootBound(instance, {
    backend,
    maxLevel: 2,
    stop: monitor.nested(),
  });
  // Where the relaxation is too fractional to hold a close pair, only a wider choice finds any.
  for (const widest of [CLOSE, RADIUS]) monitor.offer(growRegions(instance, values, widest));
  monitor.raiseBound(bound);
  return monitor.finish();
}

/** Each pair up to `widest` apart, nearest first, takes the free vertices near it or stands alone. */
function growRegions(instance: Instance, values: Float64Array, widest: number): Partition {
  const { rows, columns } = instance;
  const [rowSide, columnSide] = sides(instance);
  const partition = allAlone(instance);
  const taken = new Uint8Array(partition.length);
  const ball = (centre: number, partner: number): { members: number[]; mean: number } => {
    const { first, end } = centre < rows ? columnSide : rowSide;
    const members = [partner];
    let sum = 0;
    for (let v = first; v < end; v++) {
      const distance = 1 - values[Math.min(v, centre) * columns + Math.max(v, centre) - rows];
      if (taken[v] || v === partner || distance > RADIUS) continue;
      members.push(v);
      sum += distance;
    }
    return { members, mean: sum / Math.max(1, members.length - 1) };
  };
  const pairs = [...values.keys()].filter((pair) => 1 - values[pair] <= widest);
  for (const pair of pairs.sort((a, b) => values[b] - values[a])) {
    const row = Math.floor(pair / columns);
    const column = rows + (pair % columns);
    if (taken[row] || taken[column]) continue;
    const balls = [ball(row, column), ball(column, row)];
    const means = balls.map(({ mean }) => mean);
    const loose = Math.max(...means) > FAR && Math.min(...means) > widest;
    for (const v of loose ? [row, column] : balls.flatMap(({ members }) => members)) {
      taken[v] = 1;
      partition[v] = loose ? ALONE : row;
    }
  }
  return partition;
}
