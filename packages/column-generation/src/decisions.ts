import type { Column } from "./column.js";
import type { VertexPair } from "./pricer.js";

/** Ryan and Foster's branching decisions. The user's rules are the root's. */
export interface Decisions {
  /** A column holds both or neither. */
  readonly together: readonly VertexPair[];
  readonly apart: readonly VertexPair[];
}

export function allows(
  { together, apart }: Decisions,
  { vertices }: Pick<Column, "vertices">,
): boolean {
  return (
    together.every(([u, v]) => vertices.includes(u) === vertices.includes(v)) &&
    !apart.some(([u, v]) => vertices.includes(u) && vertices.includes(v))
  );
}
