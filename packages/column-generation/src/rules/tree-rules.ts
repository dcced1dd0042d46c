import { type Instance, narrowAndWide, type Rules, vertexCount } from "@bicluster/core";
import { limitsOf } from "@bicluster/core/internal";
import type { Column } from "../column.js";
import type { Contraction } from "../contraction.js";
import type { Decisions } from "../decisions.js";
import type { ColumnRules, CountRange, VertexPair } from "../pricer.js";

/** The user's `together` and `apart`, as the decisions with which the tree begins. */
export function rootDecisions({ together = [], apart = [] }: Rules = {}): Decisions {
  return {
    together: together.flatMap((group) => group.slice(1).map((v): VertexPair => [group[0], v])),
    apart: apart.flatMap((group) =>
      group.flatMap((u, at) => group.slice(at + 1).map((v): VertexPair => [u, v])),
    ),
  };
}

/** The vertices that may not stand alone. */
export function requiredVertices(instance: Instance, rules: Rules = {}): number[] {
  if (rules.assignAll) return Array.from({ length: vertexCount(instance) }, (_, v) => v);
  return [...new Set(rules.together?.flat())];
}

/**
 * How many biclusters there can be, if the rules say. Sizes say so too, and rounding what they
 * imply tightens the relaxation: 13 rows, at most 2 in each, take 7 biclusters and not 6.5.
 */
export function biclusterRange({ rows, columns }: Instance, rules?: Rules): CountRange | undefined {
  const { biclusters, least, most } = limitsOf(rules);
  const range = { least: 0, most: Math.min(biclusters, rows, columns) };
  [rows, columns].forEach((count, side) => {
    range.most = Math.min(range.most, Math.floor(count / least[side]));
    if (rules?.assignAll) range.least = Math.max(range.least, Math.ceil(count / most[side]));
  });
  return range.least > 1 || range.most < Math.min(rows, columns) ? range : undefined;
}

/** Whether a column is a bicluster of a size that the rules allow. */
export function fitsSize(instance: Instance, { vertices }: Column, rules?: Rules): boolean {
  const { least, most } = limitsOf(rules);
  let rows = 0;
  while (vertices[rows] < instance.rows) rows++;
  return [rows, vertices.length - rows].every(
    (count, side) => count >= least[side] && count <= most[side],
  );
}

/** What pricers must know at a node beyond its weights, or nothing if that is all. */
export function columnRules(
  { instance, members, wide }: Contraction,
  rules: Rules | undefined,
): Omit<ColumnRules, "toll"> | undefined {
  const [narrow] = narrowAndWide(instance);
  const isWide = (v: number): boolean => v < narrow.first || v >= narrow.end;
  if (!rules && !wide.apart.some(([u]) => isWide(u))) return undefined;
  const { least, most } = limitsOf(rules);
  const [rows, columns] = [0, 1].map((side) => ({ least: least[side], most: most[side] }));
  return {
    ...wide,
    count: Int32Array.from(members, (group) => group.length),
    narrow: narrow.first === 0 ? rows : columns,
    wide: narrow.first === 0 ? columns : rows,
  };
}
