// Exact separation of squares, after Pinheiro and others (2016) as the thesis describes it, 3.3.2.
import type { Meter } from "@bicluster/core";
import type { Placement } from "./cut.js";
import { narrowAxis, type Point } from "./point.js";

/** Two rows and two columns, placed as in the family `square`: the minus pair is (0, 1). */
export interface Square {
  readonly placement: Placement;
  readonly violation: number;
}

/**
 * For each pair, the most violated square that has it as the minus pair, violated or not.
 * Takes O(n²m) for a smaller side of n.
 */
export function bestSquares(point: Point, meter: Meter): Square[] {
  const { counts, lines } = point;
  const axis = narrowAxis(point);
  const narrow = lines[axis];
  const width = counts[1 - axis];
  const squares: Square[] = [];
  if (narrow.length < 2) return squares;
  const best = new Float64Array(width);
  const partner = new Int32Array(width);
  const bridge = new Int32Array(width);
  // The path runs i – j – k – l, and (i, l) is its chord.
  for (let i = 0; i < narrow.length; i++) {
    best.fill(-Infinity);
    for (let k = 0; k < narrow.length; k++) {
      if (k === i) continue;
      const first = bestBridge(narrow[i], narrow[k], -1);
      const second = bestBridge(narrow[i], narrow[k], first);
      for (let l = 0; l < width; l++) {
        const j = l === first ? second : first;
        const value = narrow[i][j] + narrow[k][j] + narrow[k][l] - narrow[i][l];
        if (value <= best[l]) continue;
        best[l] = value;
        partner[l] = k;
        bridge[l] = j;
      }
    }
    for (let l = 0; l < width; l++) {
      const placement: Placement =
        axis === 0
          ? [
              [i, partner[l]],
              [bridge[l], l],
            ]
          : [
              [l, bridge[l]],
              [partner[l], i],
            ];
      squares.push({ placement, violation: best[l] - 2 });
    }
    meter.spend(width * (8 * narrow.length + 400));
  }
  return squares;
}

function bestBridge(one: Float64Array, other: Float64Array, except: number): number {
  let best = -Infinity;
  let bridge = 0;
  for (let j = 0; j < one.length; j++) {
    if (j === except || one[j] + other[j] <= best) continue;
    best = one[j] + other[j];
    bridge = j;
  }
  return bridge;
}
