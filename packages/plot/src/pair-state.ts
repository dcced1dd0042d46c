import { ALONE, pairWeight } from "@bicluster/core";
import type { Arrangement } from "./arrangement.js";
import { checkViewport } from "./checks.js";

/** `edge` is an edge of the input, or one that the solution keeps. `free` weighs zero. */
export type PairState = "edge" | "added" | "removed" | "free" | "absent";

/** The states that take ink. */
export const inkedStates = ["edge", "added", "removed", "free"] as const;
export type InkedState = (typeof inkedStates)[number];

/** The state of the pair that is drawn at these two places. */
export function stateAt(arrangement: Arrangement, row: number, column: number): PairState {
  checkViewport(arrangement, {
    rows: { first: row, end: row + 1 },
    columns: { first: column, end: column + 1 },
  });
  const { instance, order } = arrangement;
  const u = order[row];
  const v = order[instance.rows + column];
  return stateOf(arrangement, u, v, pairWeight(instance, u, v));
}

/** In a network, an edge between two biclusters is as ordinary as a gap inside one. */
export function marksEdits({ look }: Arrangement): boolean {
  return look?.style !== "network";
}

export function stateOf(arrangement: Arrangement, u: number, v: number, weight: number): PairState {
  if (weight === 0) return "free";
  const { partition } = arrangement;
  if (!partition || !marksEdits(arrangement)) return weight > 0 ? "edge" : "absent";
  const inside = partition[u] !== ALONE && partition[u] === partition[v];
  if (weight > 0) return inside ? "edge" : "removed";
  return inside ? "added" : "absent";
}
