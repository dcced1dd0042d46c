import type { Instance } from "../instance.js";

/** How a message calls a vertex. */
export type Namer = (vertex: number) => string;

export const SIDE_NOUNS: readonly [string, string] = ["row", "column"];

export function byNumber({ rows }: Instance): Namer {
  return (v) => (v < rows ? `row ${v}` : `column ${v - rows}`);
}
