import { edgeCount, type Instance, type Meter } from "@bicluster/core";
import { thesisWork } from "../work.js";
import { greedyScores } from "./greedy-scores.js";

/** The edges, by ascending greedy score. Both ends are vertex numbers. */
export interface RankedEdges {
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly score: Float64Array;
}

/** Gives nothing if the meter stops first. */
export function rankEdges(instance: Instance, meter: Meter): RankedEdges | undefined {
  const { rows, start: offset, neighbour, weight } = instance;
  const scoreAt = greedyScores(instance, meter);
  if (meter.shouldStop()) return undefined;
  // Sorting the bare numbers and then looking each edge up is far faster than a comparator.
  const score = new Float64Array(edgeCount(instance));
  for (let at = 0, count = 0; count < score.length; at++) {
    if (weight[at] > 0) score[count++] = scoreAt[at];
  }
  score.sort();
  const row = new Int32Array(score.length);
  const column = new Int32Array(score.length);
  const tiesPlaced = new Int32Array(score.length);
  for (let v = 0; v < rows; v++) {
    if (meter.spend(thesisWork.ranking(offset[v + 1] - offset[v]))) return undefined;
    for (let at = offset[v]; at < offset[v + 1]; at++) {
      if (weight[at] <= 0) continue;
      const first = firstAtLeast(score, scoreAt[at], 0, score.length - 1);
      const rank = first + tiesPlaced[first]++;
      row[rank] = v;
      column[rank] = neighbour[at];
    }
  }
  return { row, column, score };
}

/** The first index of `low … high` whose value reaches `least`, or else `high`. */
export function firstAtLeast(
  ascending: Float64Array,
  least: number,
  low: number,
  high: number,
): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] >= least) high = middle;
    else low = middle + 1;
  }
  return low;
}
