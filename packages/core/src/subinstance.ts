import { vouchFor } from "./check.js";
import { type Instance, vertexCount } from "./instance.js";
import { emptySizes } from "./sizes.js";

const OUTSIDE = -1;

/**
 * Returns a function that cuts out the instance on some vertices, given in ascending order.
 * Vertex `k` of a piece is `vertices[k]`. A cut takes time in proportion to their pairs.
 */
export function subinstances(instance: Instance): (vertices: Int32Array) => Instance {
  const position = new Int32Array(vertexCount(instance)).fill(OUTSIDE);
  return (vertices) => {
    const count = vertices.length;
    if (count === position.length) return instance;
    for (let k = 0; k < count; k++) position[vertices[k]] = k;
    let rows = 0;
    let pairs = 0;
    for (; rows < count && vertices[rows] < instance.rows; rows++) {
      pairs += countInside(instance, vertices[rows], position);
    }
    const piece = {
      rows,
      columns: count - rows,
      start: new Int32Array(count + 1),
      neighbour: new Int32Array(2 * pairs),
      weight: new Float64Array(2 * pairs),
      size: emptySizes(instance, count),
      absentCost: instance.absentCost,
    };
    for (let k = 0; k < count; k++) copyVertex(instance, vertices[k], position, piece);
    for (let k = 0; k < count; k++) position[vertices[k]] = OUTSIDE;
    return vouchFor(piece);
  };
}

function countInside({ start, neighbour }: Instance, v: number, position: Int32Array): number {
  let inside = 0;
  for (let at = start[v], end = start[v + 1]; at < end; at++) {
    inside += ~position[neighbour[at]] >>> 31;
  }
  return inside;
}

/** Lists keep their order, so they need none of the checks and sorting of `buildInstance`. */
function copyVertex(instance: Instance, v: number, position: Int32Array, piece: Instance): void {
  const { start, neighbour, weight, size } = instance;
  const { neighbour: keptNeighbour, weight: keptWeight } = piece;
  let filled = piece.start[position[v]];
  for (let at = start[v], end = start[v + 1]; at < end; at++) {
    const other = position[neighbour[at]];
    if (other === OUTSIDE) continue;
    keptNeighbour[filled] = other;
    keptWeight[filled++] = weight[at];
  }
  piece.start[position[v] + 1] = filled;
  piece.size[position[v]] = size[v];
}
