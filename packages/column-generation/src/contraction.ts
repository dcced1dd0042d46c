import { type Instance, narrowAndWide, vertexCount } from "@bicluster/core";
import type { Decisions } from "./decisions.js";
import { foldDecisions } from "./fold-decisions.js";
import { mergeVertices } from "./merge-vertices.js";
import type { VertexPair } from "./pricer.js";

/** The instance that pricers see at a node. All pairs are in its vertices. */
export interface Contraction {
  readonly instance: Instance;
  /** The merged vertex of each original one. */
  readonly merged: Int32Array;
  /** The original vertices of each merged one. */
  readonly members: readonly (readonly number[])[];
  /** Pairs of narrow vertices. */
  readonly apart: readonly VertexPair[];
  /** Decisions on a narrow and a wide vertex, and on two wide ones. */
  readonly wide: Decisions;
  /** The duals under which the instance's columns have the original's reduced profits. */
  duals(original: Float64Array): Float64Array;
}

/** Merges the tied vertices of each side. Gives nothing if the decisions contradict each other. */
export function contract(original: Instance, decisions: Decisions): Contraction | undefined {
  const leader = leadersOf(vertexCount(original), decisions.together);
  if (decisions.apart.some(([u, v]) => leader[u] === leader[v])) return undefined;
  const merged = new Int32Array(leader.length);
  const members: number[][] = [];
  /** For each leader, the merged vertex of its rows and that of its columns. */
  const halves = [0, 1].map(() => new Int32Array(leader.length).fill(-1));
  for (let v = 0; v < leader.length; v++) {
    const half = halves[v < original.rows ? 0 : 1];
    if (half[leader[v]] < 0) half[leader[v]] = members.push([]) - 1;
    merged[v] = half[leader[v]];
    members[merged[v]].push(v);
  }
  const plain =
    members.length < leader.length ? mergeVertices(original, merged, members) : original;

  const [narrow] = narrowAndWide(plain);
  const [narrowHalf, wideHalf] = narrow.first === 0 ? halves : halves.toReversed();
  const isNarrow = (v: number): boolean => v >= narrow.first && v < narrow.end;
  // A wide vertex that is tied to a narrow one leaves its rivalries to that one.
  const speaker = (v: number): number =>
    narrowHalf[leader[v]] < 0 ? wideHalf[leader[v]] : narrowHalf[leader[v]];
  const parted = decisions.apart
    .map((pair) => pair.map(speaker))
    .map(([u, v]): VertexPair => (isNarrow(v) && !isNarrow(u) ? [v, u] : [u, v]));
  const wide = {
    together: [...new Set(decisions.together.map(([u]) => leader[u]))]
      .map((v): VertexPair => [narrowHalf[v], wideHalf[v]])
      .filter(([u, v]) => u >= 0 && v >= 0),
    apart: parted.filter(([, v]) => !isNarrow(v)),
  };
  const folded = foldDecisions(plain, { ...wide, apart: wide.apart.filter(([u]) => isNarrow(u)) });
  return {
    instance: folded.instance,
    merged,
    members,
    apart: parted.filter(([, v]) => isNarrow(v)),
    wide,
    duals(duals) {
      const sums = new Float64Array(members.length);
      for (let v = 0; v < merged.length; v++) sums[merged[v]] += duals[v];
      folded.charge(sums);
      return sums;
    },
  };
}

/** The first vertex of each vertex's tied group. */
function leadersOf(count: number, together: readonly VertexPair[]): Int32Array {
  const leader = new Int32Array(count).map((_, v) => v);
  const find = (vertex: number): number => {
    let v = vertex;
    while (leader[v] !== v) v = leader[v];
    return v;
  };
  for (const pair of together) {
    const leaders = pair.map(find);
    leader[Math.max(...leaders)] = Math.min(...leaders);
  }
  return leader.map((_, v) => find(v));
}
