import type { Side } from "@bicluster/core";
import type { VertexPair } from "./pricer.js";

/** For each narrow vertex, those that it may not join. All count from 0. */
export function rivalsOf(apart: readonly VertexPair[], { first, count }: Side): number[][] {
  const rivals = Array.from({ length: count }, (): number[] => []);
  for (const [u, v] of apart) {
    rivals[u - first].push(v - first);
    rivals[v - first].push(u - first);
  }
  return rivals;
}
