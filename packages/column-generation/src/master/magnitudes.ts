import { edgeCount, type Instance, positiveWeight, sides } from "@bicluster/core";

/** Sizes of an instance's weights, whatever their sign. None is zero. */
export interface Magnitudes {
  /** That of a mean edge, or of a mean pair where there is no edge. */
  readonly typical: number;
  /** That of all pairs of a mean vertex. */
  readonly vertex: number;
  /** That of all pairs, which no cost exceeds. */
  readonly total: number;
}

export function magnitudesOf(instance: Instance): Magnitudes {
  const { rows, columns, start, neighbour, weight, size, absentCost } = instance;
  const [, { first, end }] = sides(instance);
  let columnSize = 0;
  for (let v = first; v < end; v++) columnSize += size[v];
  let total = 0;
  for (let row = 0; row < rows; row++) {
    let unlisted = columnSize;
    for (let at = start[row]; at < start[row + 1]; at++) {
      total += Math.abs(weight[at]);
      unlisted -= size[neighbour[at]];
    }
    if (start[row + 1] - start[row] < columns) total += absentCost * size[row] * unlisted;
  }
  total ||= 1;
  const edges = edgeCount(instance);
  return {
    typical: edges > 0 ? positiveWeight(instance) / edges : total / (rows * columns || 1),
    vertex: total / (rows + columns),
    total,
  };
}
