import { type Instance, vertexCount } from "@bicluster/core";
import { checkInstance } from "@bicluster/core/internal";

export const NO_COMPONENT = -1;

/** The connected components of the positive pairs, numbered by their first row. */
export interface Components {
  readonly count: number;
  /** Each vertex's component, or `NO_COMPONENT` for a vertex without an edge. */
  readonly componentOf: Int32Array;
}

export function findComponents(instance: Instance): Components {
  checkInstance(instance);
  const { rows } = instance;
  const parent = new Int32Array(vertexCount(instance)).fill(NO_COMPONENT);
  for (let row = 0; row < rows; row++) uniteEdges(instance, parent, row);
  // A parent precedes its children, so one ascending pass can replace parents by numbers.
  let count = 0;
  for (let v = 0; v < parent.length; v++) {
    if (parent[v] !== NO_COMPONENT) parent[v] = parent[v] === v ? count++ : parent[parent[v]];
  }
  return { count, componentOf: parent };
}

/** Union-find with path halving, in which the root is the lowest vertex. */
function uniteEdges({ start, neighbour, weight }: Instance, parent: Int32Array, row: number): void {
  let root = row;
  for (let at = start[row], end = start[row + 1]; at < end; at++) {
    if (weight[at] <= 0) continue;
    let other = neighbour[at];
    if (parent[other] === NO_COMPONENT) parent[other] = root;
    parent[row] = root;
    while (parent[other] !== other) {
      parent[other] = parent[parent[other]];
      other = parent[other];
    }
    if (other < root) {
      parent[root] = other;
      root = other;
    } else parent[other] = root;
  }
}
