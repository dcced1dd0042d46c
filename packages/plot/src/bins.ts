import { type Arrangement, lengthOf, type Span, type Viewport } from "./arrangement.js";
import { type InkedState, marksEdits, type PairState, stateOf } from "./pair-state.js";

/** How many pairs of each state fall into each bin, line by line. */
export interface Bins extends Readonly<Record<InkedState, Float64Array>> {
  /** All the pairs of each bin. */
  readonly area: Float64Array;
}

/** Cuts a span into `count` runs of places, as equal as whole numbers allow. */
interface Ruler {
  binOf(place: number): number;
  /** How many places of `part` lie in `bin`. */
  overlap(bin: number, part: Span): number;
}

function ruler(span: Span, count: number): Ruler {
  const startOf = (bin: number): number => span.first + Math.ceil((bin * lengthOf(span)) / count);
  return {
    binOf: (place) => Math.floor(((place - span.first) * count) / lengthOf(span)),
    overlap: (bin, part) =>
      Math.min(part.end, startOf(bin + 1)) - Math.max(part.first, startOf(bin)),
  };
}

/** How many pairs each of `width × height` bins holds. */
export function binAreas({ rows, columns }: Viewport, width: number, height: number): Float64Array {
  const [down, across] = [ruler(rows, height), ruler(columns, width)];
  return new Float64Array(width * height).map(
    (_, bin) => down.overlap(Math.floor(bin / width), rows) * across.overlap(bin % width, columns),
  );
}

/**
 * Counts the viewport's pairs in `width × height` bins, at most one for each column and row.
 * Unlisted pairs are counted by area, so the time follows the listed pairs and the bins.
 */
export function countBins(
  arrangement: Arrangement,
  viewport: Viewport,
  width: number,
  height: number,
): Bins {
  const { instance, order, place, boxes } = arrangement;
  const { start, neighbour, weight, absentCost } = instance;
  const down = ruler(viewport.rows, height);
  const across = ruler(viewport.columns, width);
  const area = binAreas(viewport, width, height);
  const [edge, added, removed, free] = Array.from(
    { length: 4 },
    () => new Float64Array(width * height),
  );
  const addArea = (target: Float64Array, { rows, columns }: Viewport): void => {
    const bottom = Math.min(height - 1, down.binOf(rows.end - 1));
    const left = Math.max(0, across.binOf(columns.first));
    const right = Math.min(width - 1, across.binOf(columns.end - 1));
    for (let y = Math.max(0, down.binOf(rows.first)); y <= bottom; y++) {
      const tall = down.overlap(y, rows);
      for (let x = left; x <= right; x++)
        target[y * width + x] += tall * across.overlap(x, columns);
    }
  };

  // First as if no pair were listed; each listed pair then moves one count to its true state.
  if (absentCost === 0) free.set(area);
  else if (marksEdits(arrangement)) for (const box of boxes) addArea(added, box);

  const columnBin = place.subarray(instance.rows).map(across.binOf);
  const count = (state: PairState, bin: number, change: number): void => {
    if (state === "edge") edge[bin] += change;
    else if (state === "added") added[bin] += change;
    else if (state === "removed") removed[bin] += change;
    else if (state === "free") free[bin] += change;
  };
  for (let line = viewport.rows.first; line < viewport.rows.end; line++) {
    const row = order[line];
    const offset = down.binOf(line) * width;
    for (let at = start[row], end = start[row + 1]; at < end; at++) {
      const x = columnBin[neighbour[at] - instance.rows];
      if (x < 0 || x >= width) continue;
      count(stateOf(arrangement, row, neighbour[at], -absentCost), offset + x, -1);
      count(stateOf(arrangement, row, neighbour[at], weight[at]), offset + x, 1);
    }
  }
  return { area, edge, added, removed, free };
}
