// Formulation K2 of the thesis, 2.1.2.
import { denseWeights, type Instance, type Partition } from "@bicluster/core";
import type { Row } from "@bicluster/lp";
import { Assignment, assignmentSize } from "./assignment.js";
import type { Formulation, ModelOptions, ModelSize, Program } from "./formulation.js";
import { type Pair, pairVariables, together } from "./pairs.js";

/** Assigns vertices to numbered biclusters, with one variable for each pair. */
export const k2: Formulation = {
  name: "k2",

  size(instance: Instance, options?: ModelOptions): ModelSize {
    const { variables, constraints, shared, either } = assignmentSize(instance, options);
    return {
      variables: variables + instance.rows * instance.columns,
      constraints: constraints + shared + either + (options?.rules ? either : 0),
    };
  },

  build(instance: Instance, options?: ModelOptions): Program {
    const assignment = new Assignment(instance, options);
    const pairs = pairVariables(instance, "y");
    const weights = denseWeights(instance);
    return {
      variables: [...assignment.variables, ...pairs],
      *constraints(): Iterable<Row> {
        yield* assignment.constraints();
        for (const pair of pairs) {
          // The objective pushes y one way, so one link suffices, unless a rule pushes back.
          const y = assignment.variables.length + pair.pair;
          const isEdge = weights[pair.pair] > 0;
          if (isEdge || options?.rules) yield* keptOnlyTogether(assignment, pair, y);
          if (!isEdge || options?.rules) yield* addedWhenTogether(assignment, pair, y);
        }
      },
      encode(partition: Partition): Float64Array {
        const y = pairs.map((pair) => together(partition, pair));
        return new Float64Array(assignment.encode(partition).concat(y));
      },
      decode: (values) => assignment.decode(values),
    };
  },
};

/** 2.15. */
function* addedWhenTogether(assignment: Assignment, { ends }: Pair, y: number): Iterable<Row> {
  for (let k = 0; k < assignment.shared(ends); k++) {
    const indices = [...ends.map((v) => assignment.index(v, k)), y];
    yield { indices, coefficients: [1, 1, -1], upper: 1 };
  }
}

/** 2.16 and 2.17. A variable that symmetry breaking left out is zero. */
function* keptOnlyTogether(assignment: Assignment, { ends }: Pair, y: number): Iterable<Row> {
  for (const [v, other] of [ends, ends.toReversed()]) {
    for (let k = 0; k < assignment.choices(v); k++) {
      const indices = [y, assignment.index(v, k)];
      if (k < assignment.choices(other)) indices.push(assignment.index(other, k));
      yield { indices, coefficients: [1, 1, -2].slice(0, indices.length), upper: 1 };
    }
  }
}
