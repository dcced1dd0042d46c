import { type Instance, narrowAndWide, type Side, sides, vertexCount } from "@bicluster/core";
import type { MasterSolution } from "./master/solution.js";
import type { VertexPair } from "./pricer.js";

/** A node whose relaxation is solved, but is no partition. */
export interface BranchingNode {
  readonly instance: Instance;
  /** The biclusters of the relaxation's solution, each with its value between 0 and 1. */
  readonly columns: readonly { readonly vertices: readonly number[]; readonly value: number }[];
  /** One for each vertex: roughly what it contributes. */
  readonly duals: Float64Array;
  /** The value of the columns that hold both vertices, and of those with only the one used more. */
  share(u: number, v: number): { together: number; apart: number };
}

/**
 * Names two vertices that one child keeps together and the other apart. If it names none, or a
 * pair that the solution does not have both ways, the built-in rules choose.
 */
export type BranchingRule = (node: BranchingNode) => VertexPair | undefined;

const LEAST_SHARE = 1e-8;

/**
 * Two vertices of the smaller side, split as evenly and with duals as high as can be. Without
 * rules no other pair is ever needed, as the larger side follows.
 */
export const narrowPairBranching: BranchingRule = (node) => {
  const [narrow] = narrowAndWide(node.instance);
  const stake = ([u, v]: VertexPair): number => Math.sqrt(Math.abs(node.duals[u] * node.duals[v]));
  return rankedPairs(node, narrow, narrow, stake)[0];
};

/** Thesis 4.3.3: the row and the column that are split most evenly. */
export const rowColumnBranching: BranchingRule = (node) =>
  rankedPairs(node, ...sides(node.instance), () => 1)[0];

function rankedPairs(
  node: BranchingNode,
  one: Side,
  other: Side,
  stake: (pair: VertexPair) => number,
): VertexPair[] {
  const count = vertexCount(node.instance);
  const met = new Set<number>();
  for (const { vertices, value } of node.columns) {
    if (value > 1 - LEAST_SHARE) continue;
    const partners = vertices.filter((v) => v >= other.first && v < other.end);
    for (const u of vertices.filter((v) => v >= one.first && v < one.end))
      for (const v of partners) if (u < v) met.add(u * count + v);
  }
  const scored: { pair: VertexPair; score: number }[] = [];
  for (const key of met) {
    const pair: VertexPair = [Math.floor(key / count), key % count];
    const { together, apart } = node.share(...pair);
    if (apart >= LEAST_SHARE) scored.push({ pair, score: together * apart * stake(pair) });
  }
  return scored.sort((a, b) => b.score - a.score).map(({ pair }) => pair);
}

/** The pair of the first rule that names a split one. There is none if the columns are disjoint. */
export function branchingPair(
  instance: Instance,
  { used, duals }: MasterSolution,
  rule: BranchingRule,
  leastShare: number = LEAST_SHARE,
): VertexPair | undefined {
  const holders = Array.from(duals, (): number[] => []);
  used.forEach(({ column }, k) => {
    for (const v of column.vertices) holders[v].push(k);
  });
  const node: BranchingNode = {
    instance,
    duals,
    columns: used.map(({ column, value }) => ({ vertices: column.vertices, value })),
    share(u, v) {
      const [first, second] = [holders[u] ?? [], holders[v] ?? []];
      const sums = { both: 0, first: 0, second: 0 };
      for (let a = 0, b = 0; a < first.length || b < second.length; ) {
        if (first[a] === second[b]) {
          sums.both += used[first[a++]].value;
          b++;
        } else if (b === second.length || first[a] < second[b])
          sums.first += used[first[a++]].value;
        else sums.second += used[second[b++]].value;
      }
      return { together: sums.both, apart: Math.max(sums.first, sums.second) };
    },
  };
  for (const choose of [rule, narrowPairBranching, rowColumnBranching]) {
    const pair = choose(node);
    const { together, apart } = pair ? node.share(...pair) : { together: 0, apart: 0 };
    if (Math.min(together, apart) >= leastShare) return pair;
  }
  return undefined;
}
