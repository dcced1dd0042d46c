import { ALONE, type Instance, type Partition } from "@bicluster/core";

/** What joins one member to one bicluster. */
export interface Tie {
  readonly bicluster: number;
  edges: number;
  /** The total weight of the edges. */
  strength: number;
  /** The non-edges that cost something to add, and their total price. */
  voids: number;
  price: number;
}

export interface Ties {
  /** Empty for a member that stands alone. */
  readonly own: Tie;
  /** The other biclusters into which the member has an edge. */
  readonly others: readonly Tie[];
  /** The weights of its edges to members that stand alone. */
  readonly loose: readonly number[];
  /** The total weight of its edges. */
  readonly strength: number;
}

/** Sums `amountOf` over each bicluster's members, and finds the sum on the side facing a vertex. */
export function facingSums(
  { rows }: Instance,
  partition: Partition,
  amountOf: (vertex: number) => number,
): (vertex: number, bicluster: number) => number {
  const sums = new Float64Array(2 * partition.length);
  partition.forEach((bicluster, v) => {
    if (bicluster !== ALONE) sums[2 * bicluster + Number(v < rows)] += amountOf(v);
  });
  return (vertex, bicluster) =>
    bicluster === ALONE ? 0 : sums[2 * bicluster + Number(vertex >= rows)];
}

/** Returns a function that finds a vertex's ties, in time linear in its listed pairs. */
export function tieFinder(instance: Instance, partition: Partition): (vertex: number) => Ties {
  const { start, neighbour, weight, size, absentCost } = instance;
  const facingCount = facingSums(instance, partition, () => 1);
  const facingSize = facingSums(instance, partition, (v) => size[v]);
  const seenBy = new Int32Array(partition.length).fill(ALONE);
  const open: Tie[] = [];

  return (vertex) => {
    const background = absentCost * size[vertex];
    const unlistedVoid = Number(absentCost > 0);
    // A tie starts as if no pair were listed, and each listed pair then corrects it.
    const tieTo = (bicluster: number): Tie => ({
      bicluster,
      edges: 0,
      strength: 0,
      voids: unlistedVoid * facingCount(vertex, bicluster),
      price: background * facingSize(vertex, bicluster),
    });
    const own = tieTo(partition[vertex]);
    const others: Tie[] = [];
    const loose: number[] = [];
    let strength = 0;
    for (let at = start[vertex]; at < start[vertex + 1]; at++) {
      const bicluster = partition[neighbour[at]];
      const value = weight[at];
      strength += Math.max(value, 0);
      if (bicluster === ALONE) {
        if (value > 0) loose.push(value);
        continue;
      }
      if (seenBy[bicluster] !== vertex) {
        seenBy[bicluster] = vertex;
        open[bicluster] = bicluster === own.bicluster ? own : tieTo(bicluster);
        if (bicluster !== own.bicluster) others.push(open[bicluster]);
      }
      const tie = open[bicluster];
      tie.edges += Number(value > 0);
      tie.strength += Math.max(value, 0);
      tie.voids += Number(value < 0) - unlistedVoid;
      tie.price += Math.max(-value, 0) - background * size[neighbour[at]];
    }
    return { own, others: others.filter(({ edges }) => edges > 0), loose, strength };
  };
}
