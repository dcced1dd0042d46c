import type { Monitor } from "@bicluster/core";
import type { Row } from "@bicluster/lp";
import { narrowAxis, type Point, pairOf } from "./point.js";
import { FREE, type Node, type Relaxed } from "./relaxation.js";

const INTEGER_TOLERANCE = 1e-6;
/** Below this, one child would hardly differ from its parent. */
const LEAST_DOUBT = 0.01;
const DIFFERENCE = [1, -1];

export function isIntegral(values: Float64Array): boolean {
  return values.every((value) => Math.min(value, 1 - value) < INTEGER_TOLERANCE);
}

/** Fixes each pair whose other value alone would lift the bound to the best cost. */
export function fixByReducedCost(node: Node, relaxed: Relaxed, monitor: Monitor): Node {
  const fixed = node.fixed.map((value, pair) => {
    const cost = relaxed.reducedCosts[pair];
    return value === FREE && monitor.prunes(relaxed.bound + Math.abs(cost))
      ? Number(cost < 0)
      : value;
  });
  return { ...node, fixed };
}

/**
 * Two vertices of the smaller side share a bicluster or do not, after Ryan and Foster: their lines
 * are equal, or never both 1. That moves a whole line of variables, where a pair moves one.
 */
export function branchOnLines(node: Node, point: Point): Node[] | undefined {
  const { counts, lines } = point;
  const axis = narrowAxis(point);
  const narrow = lines[axis];
  let chosen: number[] | undefined;
  let most = LEAST_DOUBT;
  for (let u = 0; u < narrow.length; u++) {
    for (let v = 0; v < u; v++) {
      let difference = 0;
      let overlap = 0;
      for (let at = 0; at < narrow[u].length; at++) {
        difference += Math.abs(narrow[u][at] - narrow[v][at]);
        overlap += Math.max(0, narrow[u][at] + narrow[v][at] - 1);
      }
      const doubt = difference * overlap;
      if (doubt <= most) continue;
      most = doubt;
      chosen = [u, v];
    }
  }
  if (!chosen) return undefined;
  const across = Array.from({ length: counts[1 - axis] }, (_, at) =>
    chosen.map((vertex) => pairOf(point, axis, vertex, at)),
  );
  const together = across.map((indices) => ({
    indices,
    coefficients: DIFFERENCE,
    lower: 0,
    upper: 0,
  }));
  const apart = across.map((indices) => ({ indices, upper: 1 }));
  return [together, apart].map((rows: Row[]) => ({ ...node, rows: node.rows.concat(rows) }));
}

/** Splits on the free pair nearest to ½. With none free, the one point left is the only child. */
export function branchOnPair(node: Node, values: Float64Array): Node[] {
  let chosen = -1;
  let least = Infinity;
  values.forEach((value, pair) => {
    if (node.fixed[pair] !== FREE || Math.abs(value - 0.5) >= least) return;
    least = Math.abs(value - 0.5);
    chosen = pair;
  });
  if (chosen < 0) return [node];
  return [1, 0].map((value) => ({ ...node, fixed: node.fixed.with(chosen, value) }));
}
