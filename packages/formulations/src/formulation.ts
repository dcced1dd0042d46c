import type { Instance, Partition, Rules } from "@bicluster/core";
import type { Row } from "@bicluster/lp";

/**
 * How K1 and K2 rule out renumberings of the same biclusters (thesis 2.1.3). With `ordered`, the
 * v-th vertex takes a number up to v (2.21). With `representative`, the default, a bicluster also
 * bears the number of its first vertex (2.22). P4 has no such symmetry.
 */
export type Symmetry = "none" | "ordered" | "representative";

export interface ModelOptions {
  readonly symmetry?: Symmetry;
  /** They are added to what a formulation builds. Its pair variables must then be exact. */
  readonly rules?: Rules;
}

export interface ModelSize {
  readonly variables: number;
  readonly constraints: number;
}

/** A 0/1 variable. */
export interface Variable {
  /** Letters, digits and underscores. */
  readonly name: string;
  /** The pair, `row × columns + column`, that this variable puts inside a bicluster, if any. */
  readonly pair?: number;
}

/** An integer model without its objective, which follows from the variables' pairs. */
export interface Program {
  readonly variables: readonly Variable[];
  /** Made on demand, as there may be very many. Each is an equation or has only an upper side. */
  constraints(): Iterable<Row>;
  /** The values that describe a normalised partition. */
  encode(partition: Partition): Float64Array;
  decode(values: Float64Array): Partition;
}

export interface Formulation {
  readonly name: string;
  /** At most this large. Builds nothing. */
  size(instance: Instance, options?: ModelOptions): ModelSize;
  build(instance: Instance, options?: ModelOptions): Program;
}
