import { edgeCount, type Instance, vertexCount } from "@bicluster/core";

/** What the search needs to know of an instance to choose its tools and temperatures. */
export interface Shape {
  readonly cells: number;
  readonly edges: number;
  /** The weight of all edges. */
  readonly positive: number;
  /** The mean weight of an edge between two single vertices. */
  readonly typicalWeight: number;
  /** No vertex's weight into a block lies further from zero. */
  readonly widestGain: number;
}

/** On tall data the wide side follows from the narrow one, and on very tall data little is left to choose. */
export const TALL = 8;
export const VERY_TALL = 20;

/** How many vertices there are for each one of the narrow side. */
export function tallness(instance: Instance): number {
  return vertexCount(instance) / Math.min(instance.rows, instance.columns);
}

export function shapeOf(instance: Instance): Shape {
  const { rows, columns, start: offset, neighbour, weight, size, absentCost } = instance;
  const sideSize = [0, 0];
  for (let v = 0; v < size.length; v++) sideSize[v < rows ? 0 : 1] += size[v];
  let singleEdges = 0;
  let positive = 0;
  let widestGain = 0;
  for (let v = 0; v < vertexCount(instance); v++) {
    let attraction = 0;
    let repulsion = absentCost * size[v] * sideSize[v < rows ? 1 : 0];
    for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
      const pairs = size[v] * size[neighbour[at]];
      repulsion -= absentCost * pairs;
      if (weight[at] > 0) {
        attraction += weight[at];
        singleEdges += pairs;
      } else {
        repulsion -= weight[at];
      }
    }
    positive += attraction;
    widestGain = Math.max(widestGain, attraction, repulsion);
  }
  // Each edge was met from both ends.
  const typicalWeight = positive / singleEdges;
  return {
    cells: rows * columns,
    edges: edgeCount(instance),
    positive: positive / 2,
    typicalWeight,
    widestGain,
  };
}
