import { type Instance, type Partition, vertexCount } from "@bicluster/core";

/**
 * An instance in which a node may be a whole group of rows and columns. Two nodes weigh their
 * listed surplus, less `absentCost` times the rows of each by the columns of the other.
 */
export interface Network {
  readonly count: number;
  /** Node `v` lists its pairs at `offset[v] … offset[v + 1] − 1`, in no particular order. */
  readonly offset: Int32Array;
  readonly neighbour: Int32Array;
  /** How far a listed pair's weight lies above the background. */
  readonly surplus: Float64Array;
  /** The total size of node `v`'s rows at 2v, and of its columns at 2v + 1. */
  readonly mass: Float64Array;
  /** The surplus of the pairs inside each node. */
  readonly inner: Float64Array;
  readonly absentCost: number;
}

/** The network with a node for each vertex. */
export function networkOf(instance: Instance): Network {
  const { rows, start: offset, neighbour, weight, size, absentCost } = instance;
  const count = vertexCount(instance);
  const surplus = new Float64Array(weight.length);
  const mass = new Float64Array(2 * count);
  for (let v = 0; v < count; v++) {
    mass[2 * v + Number(v >= rows)] = size[v];
    const background = absentCost * size[v];
    for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
      surplus[at] = weight[at] + background * size[neighbour[at]];
    }
  }
  return { count, offset, neighbour, surplus, mass, inner: new Float64Array(count), absentCost };
}

/** Whether the node weighs nothing with any other, as one without edges does under modularity. */
export function isWeightless({ offset, mass }: Network, v: number): boolean {
  return mass[2 * v] + mass[2 * v + 1] === 0 && offset[v] === offset[v + 1];
}

/** The sum of the weights inside the blocks. Every node must have a block. */
export function profitOf(network: Network, label: Partition): number {
  const { count, offset, neighbour, surplus, mass, inner, absentCost } = network;
  const blockMass = new Float64Array(2 * count);
  let twice = 0;
  for (let v = 0; v < count; v++) {
    const block = label[v];
    blockMass[2 * block] += mass[2 * v];
    blockMass[2 * block + 1] += mass[2 * v + 1];
    twice += 2 * inner[v];
    for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
      if (label[neighbour[at]] === block) twice += surplus[at];
    }
  }
  let pairs = 0;
  for (let block = 0; block < count; block++)
    pairs += blockMass[2 * block] * blockMass[2 * block + 1];
  return twice / 2 - absentCost * pairs;
}
