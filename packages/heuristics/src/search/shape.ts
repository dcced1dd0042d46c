import { edgeCount, type Instance, vertexCount } from "@bicluster/core";
import { isPlain } from "@bicluster/core/kernels";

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

export function shapeOf(instance: Instance): Shape {
  return isPlain(instance) ? plainShape(instance) : weightedShape(instance);
}

function plainShape({ rows, columns, start }: Instance): Shape {
  let widestGain = 0;
  for (let v = 0; v < rows + columns; v++) {
    const degree = start[v + 1] - start[v];
    widestGain = Math.max(widestGain, degree, (v < rows ? columns : rows) - degree);
  }
  const edges = start[rows];
  return { cells: rows * columns, edges, positive: edges, typicalWeight: 1, widestGain };
}

function weightedShape(instance: Instance): Shape {
  const { rows, columns, start, neighbour, weight, size, absentCost } = instance;
  const sideSize = [0, 0];
  for (let v = 0; v < size.length; v++) sideSize[v < rows ? 0 : 1] += size[v];
  let singleEdges = 0;
  let positive = 0;
  let widestGain = 0;
  for (let v = 0; v < vertexCount(instance); v++) {
    let attraction = 0;
    let repulsion = absentCost * size[v] * sideSize[v < rows ? 1 : 0];
    for (let at = start[v], end = start[v + 1]; at < end; at++) {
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
