import type { Annotation } from "@bicluster/core";

export interface Edges {
  readonly sources: number[];
  readonly targets: number[];
}

/** For the rows and then the columns, 1 for each node that is one. */
type Sides = Uint8Array[];

/** What networkx and igraph call the attribute, and the value that they give the rows. */
const USUAL_NAME = /^(bipartite|type)$/i;
const FIRST_VALUE = /^(0|0\.0|false)$/i;

/** An attribute of two values, where every edge joins one to the other. */
export function sidesByAttribute(
  attributes: readonly Annotation[],
  { sources, targets }: Edges,
): { attribute: Annotation; sides: Sides } | undefined {
  const usualFirst = attributes.toSorted(
    (a, b) => Number(USUAL_NAME.test(b.name)) - Number(USUAL_NAME.test(a.name)),
  );
  for (const attribute of usualFirst) {
    const { name, values } = attribute;
    const kinds = [...new Set(values)];
    if (kinds.length !== 2 || (values.length === 2 && !USUAL_NAME.test(name))) continue;
    if (sources.some((source, at) => values[source] === values[targets[at]])) continue;
    const first = kinds.find((kind) => FIRST_VALUE.test(kind)) ?? kinds[0];
    const isRow = Uint8Array.from(values, (value) => Number(value === first));
    return { attribute, sides: [isRow, isRow.map((has) => 1 - has)] };
  }
  return undefined;
}

/** Sources are rows and targets columns, so a node can be both. One with no edge is a row. */
export function sidesByDirection(nodes: number, { sources, targets }: Edges): Sides {
  const isColumn = new Uint8Array(nodes);
  for (const target of targets) isColumn[target] = 1;
  const isRow = isColumn.map((has) => 1 - has);
  for (const source of sources) isRow[source] = 1;
  return [isRow, isColumn];
}

/**
 * The two colours of a bipartite graph, with the first node of each connected part as a row, and
 * the number of parts that have edges. For any other graph, a node on an odd cycle.
 */
export function sidesByColouring(
  nodes: number,
  { sources, targets }: Edges,
): { sides: Sides; parts: number } | number {
  // A union–find forest, in which each node knows whether it is across from its parent.
  const parent = Int32Array.from({ length: nodes }, (_, node) => node);
  const across = new Uint8Array(nodes);
  const locate = (start: number): [root: number, side: number] => {
    let [node, side] = [start, 0];
    while (parent[node] !== node) {
      across[node] ^= across[parent[node]];
      parent[node] = parent[parent[node]];
      side ^= across[node];
      node = parent[node];
    }
    return [node, side];
  };
  for (const [at, source] of sources.entries()) {
    const [[one, oneSide], [other, otherSide]] = [locate(source), locate(targets[at])];
    if (one === other && oneSide === otherSide) return source;
    if (one === other) continue;
    parent[Math.max(one, other)] = Math.min(one, other);
    across[Math.max(one, other)] = oneSide ^ otherSide ^ 1;
  }
  const isColumn = across.map((_, node) => locate(node)[1]);
  const parts = new Set(sources.map((source) => locate(source)[0])).size;
  return { sides: [isColumn.map((has) => 1 - has), isColumn], parts };
}
