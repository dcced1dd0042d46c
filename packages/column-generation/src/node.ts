import { type Instance, narrowAndWide, type Partition } from "@bicluster/core";
import type { Column } from "./column.js";
import type { Contraction } from "./contraction.js";
import type { Decisions } from "./decisions.js";
import type { Shortlist } from "./dense/shortlist.js";
import type { Prices } from "./master/solution.js";
import { evenShares } from "./shares.js";
import { edgeWeightOf } from "./sparse/raise-duals.js";

/** Narrow vertices for the rough master, and the value that they last had in it. */
export interface Seed {
  readonly vertices: readonly number[];
  readonly value: number;
}

/** Where a master begins: what the parent, or an earlier attempt, ended with. */
export interface WarmStart {
  readonly prices: Prices;
  readonly columns: readonly Column[];
  /** Without them, the LP solver does it all. */
  readonly seeds?: readonly Seed[];
}

export interface Node {
  readonly decisions: Decisions;
  readonly start: WarmStart;
  readonly listed?: { readonly shortlist: Shortlist; readonly contraction: Contraction };
}

/** Without a solution to go by, a vertex's first dual is this share of its edges' weight. */
const FIRST_SHARE = 0.15;

/** From a solution and its biclusters. */
export function firstStart(
  instance: Instance,
  partition: Partition,
  columns: readonly Column[],
): Required<WarmStart> {
  const shares = evenShares(instance, partition);
  const duals =
    columns.length > 0 ? shares : shares.map((_, v) => FIRST_SHARE * edgeWeightOf(instance, v));
  const seeds = columns.map(({ vertices }) => ({
    vertices: narrowPart(instance, vertices),
    value: 1,
  }));
  return { prices: { duals, toll: 0 }, columns, seeds };
}

export function narrowPart(instance: Instance, vertices: readonly number[]): number[] {
  const [{ first, end }] = narrowAndWide(instance);
  return vertices.filter((v) => v >= first && v < end);
}
