import type { Instance, Meter, Random, Workers } from "@bicluster/core";
import type { Backend } from "@bicluster/lp";
import type { Shortlist } from "./dense/shortlist.js";

export type VertexPair = readonly [number, number];

/** What the user's rules ask of a column. A pricer that ignores them is still right, but weaker. */
export interface ColumnRules {
  /** What every column pays beside its duals, where the number of biclusters is limited. Of either sign. */
  readonly toll: number;
  /** How many rows or columns each vertex counts as. */
  readonly count: Int32Array;
  /** The limits on the count of members from the smaller side. */
  readonly narrow: CountRange;
  readonly wide: CountRange;
  /** A vertex of the smaller side, then one of the larger. A column holds both or neither. */
  readonly together: readonly VertexPair[];
  /** Pairs that no column may hold, whose second vertex is from the larger side. */
  readonly apart: readonly VertexPair[];
}

export interface CountRange {
  readonly least: number;
  readonly most: number;
}

/**
 * A column is a set of vertices. Its reduced profit is the sum of the weights of its pairs, less
 * the duals of its vertices. The task is to find columns whose reduced profit is positive.
 */
export interface PricingProblem {
  /**
   * Vertices of one side that are tied together are merged here. What branching has decided about
   * a row and a column is part of the weights and duals.
   */
  readonly instance: Instance;
  /** One for each vertex; none is negative, unless rules forbid the vertex to stand alone. */
  readonly duals: Float64Array;
  /** Pairs from the smaller side that no column may hold together. */
  readonly apart: readonly VertexPair[];
  readonly rules?: ColumnRules;
  /** @internal The only subsets of the smaller side that are still of use, if they are known. */
  readonly shortlist?: Shortlist;
  /** The columns that the master uses now, which make good starting points. */
  readonly active: readonly (readonly number[])[];
  /** Charge work here, and return when it says to stop. */
  readonly meter: Meter;
  readonly random: Random;
  readonly backend: Backend;
  readonly workers: Workers;
}

export interface Pricing {
  /** Columns, as lists of vertices. Those that turn out to be of no use are ignored. */
  readonly columns: readonly (readonly number[])[];
  /**
   * A proof: no disjoint columns have more reduced profit than this in all. Leave it out after a
   * heuristic or unfinished search: finding nothing is not the same as there being nothing.
   */
  readonly surplus?: number;
  /** @internal Lists the subsets whose reduced profit is at least `−gap`, if they are few enough. */
  readonly shortlist?: (gap: number) => Promise<Shortlist | undefined>;
}

export type Pricer = (problem: PricingProblem) => Pricing | Promise<Pricing>;
