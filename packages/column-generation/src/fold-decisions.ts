import { buildInstance, type Instance, pairWeight, vertexCount, weightsOf } from "@bicluster/core";
import type { Decisions } from "./decisions.js";

export interface Folded {
  readonly instance: Instance;
  /** Turns the plain instance's duals into this one's, in place. */
  charge(duals: Float64Array): void;
}

/**
 * Writes decisions on a narrow and a wide vertex into the weights, so that every pricer keeps them
 * unawares. A column that breaks one pays a fine beyond all that the wide vertex could bring it,
 * and the reduced profit of any other column stays as it was.
 */
export function foldDecisions(plain: Instance, { together, apart }: Decisions): Folded {
  if (together.length + apart.length === 0) return { instance: plain, charge: () => {} };
  const { rows, columns, start, neighbour, weight } = plain;
  const fineOf = (v: number): number => {
    const line = weightsOf(plain, v, new Float64Array(vertexCount(plain)));
    return 1.25 * line.reduce((sum, value) => sum + Math.abs(value), 0) || 1;
  };
  const cellOf = (u: number, v: number): number => Math.min(u, v) * columns + Math.max(u, v) - rows;
  const fines = together.map(([, v]) => fineOf(v));
  const changed = new Map<number, number>();
  together.forEach(([u, v], k) => {
    changed.set(cellOf(u, v), pairWeight(plain, u, v) + 2 * fines[k]);
  });
  for (const [u, v] of apart) changed.set(cellOf(u, v), -fineOf(v));
  const instance = buildInstance(plain, (add) => {
    for (let row = 0; row < rows; row++) {
      for (let at = start[row]; at < start[row + 1]; at++)
        if (!changed.has(cellOf(row, neighbour[at]))) add(row, neighbour[at] - rows, weight[at]);
    }
    for (const [cell, value] of changed) add(Math.floor(cell / columns), cell % columns, value);
  });
  return {
    instance,
    charge(duals) {
      together.forEach(([u, v], k) => {
        duals[u] += duals[v] + fines[k];
        duals[v] = fines[k];
      });
    },
  };
}
