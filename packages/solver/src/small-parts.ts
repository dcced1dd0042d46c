import { enumerate } from "@bicluster/bounds";
import {
  ALONE,
  allAlone,
  type Instance,
  type Meter,
  type Partition,
  positiveWeight,
  subinstances,
  vertexCount,
} from "@bicluster/core";
import { componentMembers, type Split } from "@bicluster/reductions";
import { type Bracket, Total } from "./total.js";

/** Keeping a part takes some kilobytes, so from this many on the narrow ones are not kept. */
const MOST_KEPT_PARTS = 20_000;
/** Up to this smaller side, enumerating is quicker than any search. */
export const TRIVIAL_WIDTH = 6;

export interface SettledSplit extends Split {
  /** The cost and bound of the parts that were solved on the way. `lift` puts them back. */
  readonly settled?: Bracket;
}

/**
 * Splits as `split` does. Where the connected parts are very many, the narrow ones are first solved
 * one by one and forgotten, and only the others are split.
 */
export function splitSettling(
  instance: Instance,
  meter: Meter,
  split: (instance: Instance) => Split,
): SettledSplit {
  if (Math.min(instance.rows, instance.columns) < MOST_KEPT_PARTS) return split(instance);
  const { first, members } = componentMembers(instance);
  if (first.length <= MOST_KEPT_PARTS) return split(instance);

  const cut = subinstances(instance);
  const solved = allAlone(instance);
  const isWide = new Uint8Array(vertexCount(instance));
  const settled = new Total();
  // These blocks count down, and leave the low numbers to the wide parts.
  let top = solved.length - 1;
  for (let part = 0; part + 1 < first.length; part++) {
    const vertices = members.subarray(first[part], first[part + 1]);
    const rows = vertices.findIndex((v) => v >= instance.rows);
    const width = Math.min(rows, vertices.length - rows);
    if (width > TRIVIAL_WIDTH) for (const v of vertices) isWide[v] = 1;
    else if (width === 1) for (const v of vertices) solved[v] = top;
    else {
      const found = solveNarrow(cut(vertices), meter);
      found.partition.forEach((block, at) => {
        solved[vertices[at]] = block === ALONE ? ALONE : top - block;
      });
      settled.add(found);
    }
    if (width <= TRIVIAL_WIDTH) top -= vertices.length;
  }

  const wide = solved.map((_, v) => v).filter((v) => isWide[v]);
  const { parts, lift } = split(cut(wide));
  return {
    parts,
    settled,
    lift(partitions: readonly Partition[]): Partition {
      const lifted = solved.slice();
      lift(partitions).forEach((block, at) => {
        lifted[wide[at]] = block;
      });
      return lifted;
    },
  };
}

function solveNarrow(part: Instance, meter: Meter): Bracket & { readonly partition: Partition } {
  if (!meter.stoppedBy) return enumerate(part, { stop: meter.nested() });
  return { partition: allAlone(part), cost: positiveWeight(part), lowerBound: 0 };
}
