import { pairWeight } from "@bicluster/core";
import type { Arrangement } from "../arrangement.js";
import { stateOf } from "../pair-state.js";

/** The edits of one kind as (row, column) vertices, from the top of the picture, up to `limit`. */
export function firstEdits(
  arrangement: Arrangement,
  kind: "added" | "removed",
  limit: number,
): [number, number][] {
  const { instance, order, boxes } = arrangement;
  const { rows, start, neighbour, absentCost } = instance;
  const edits: [number, number][] = [];
  for (let line = 0, box = 0; line < rows && edits.length < limit; line++) {
    if (line === boxes[box]?.rows.end) box++;
    const row = order[line];
    const own = boxes[box]?.columns ?? { first: 0, end: 0 };
    // Only an addition can be an unlisted pair, and then it lies in the row's own bicluster.
    const candidates =
      kind === "added" && absentCost > 0
        ? order.subarray(rows + own.first, rows + own.end)
        : neighbour.subarray(start[row], start[row + 1]);
    for (const column of candidates) {
      const state = stateOf(arrangement, row, column, pairWeight(instance, row, column));
      if (state === kind && edits.length < limit) edits.push([row, column]);
    }
  }
  return edits;
}
