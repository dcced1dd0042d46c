import { narrowAndWide } from "@bicluster/core";
import type { Contraction } from "../contraction.js";
import { bitAt, removeBit } from "./masks.js";

/**
 * Two words for each subset of the narrow side that a better solution could still use. If the
 * duals leave a gap g, each column of such a solution has a reduced profit of at least −g.
 */
export type Shortlist = Int32Array;

/** A parent's list in its child's vertices, without the subsets that the child's decision forbids. */
export function inheritShortlist(
  list: Shortlist,
  parent: Contraction,
  child: Contraction,
): Shortlist | undefined {
  const [before] = narrowAndWide(parent.instance);
  const [{ first, count }] = narrowAndWide(child.instance);
  // Merging wide vertices can make theirs the narrow side.
  if ((before.first === 0) !== (first === 0)) return undefined;
  const renamed = parent.members
    .slice(before.first, before.end)
    .map(([vertex]) => child.merged[vertex] - first);
  const absorbed = count < before.count ? renamed.findIndex((bit, was) => bit !== was) : -1;
  const heeded = new Set(
    parent.apart.map((pair) => pair.map((v) => renamed[v - before.first]).join()),
  );
  const parted = child.apart
    .map((pair) => pair.map((v) => v - first))
    .filter((pair) => !heeded.has(pair.join()))
    .flat();
  const kept = new Int32Array(list.length);
  let end = 0;
  for (let at = 0; at < list.length; at += 2) {
    if (absorbed >= 0 && bitAt(list, at, absorbed) !== bitAt(list, at, renamed[absorbed])) continue;
    kept[end] = list[at];
    kept[end + 1] = list[at + 1];
    if (absorbed >= 0) removeBit(kept, end, absorbed);
    let clashes = 0;
    for (let pair = 0; pair < parted.length; pair += 2)
      clashes |= bitAt(kept, end, parted[pair]) & bitAt(kept, end, parted[pair + 1]);
    if (!clashes) end += 2;
  }
  return kept.slice(0, end);
}
