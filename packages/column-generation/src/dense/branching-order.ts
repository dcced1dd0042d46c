import type { GridLines } from "./grid.js";

/**
 * The narrow vertices in the order of the search, chosen from the last one back. The lifts must
 * cover what the undecided vertices can earn together, so these should have high duals and be unlike
 * one another.
 */
export function branchingOrder(
  grid: GridLines,
  prices: Int32Array,
  meanWeight: number,
): Int32Array {
  const { lanes, weight, narrow } = grid;
  const order = new Int32Array(narrow.count);
  const left = new Set(order.keys());
  const likeness = new Float64Array(narrow.count);
  for (let depth = narrow.count - 1; depth >= 0; depth--) {
    const dilution = (meanWeight || 1) * Math.sqrt(narrow.count - 1 - depth || 1);
    const merit = (vertex: number): number => prices[vertex] - likeness[vertex] / dilution;
    const chosen = [...left].reduce((best, vertex) =>
      merit(vertex) > merit(best) ? vertex : best,
    );
    order[depth] = chosen;
    left.delete(chosen);
    for (const vertex of left) {
      let product = 0;
      for (let lane = 0; lane < lanes; lane++)
        product += weight[vertex * lanes + lane] * weight[chosen * lanes + lane];
      likeness[vertex] += Math.max(0, product);
    }
  }
  return order;
}
