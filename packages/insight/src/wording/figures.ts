export { counted, grouped } from "@bicluster/weights";

/** A whole percentage that is 100 only for the whole. */
export function percent(share: number): string {
  return `${share < 1 ? Math.min(99, Math.round(100 * share)) : 100}%`;
}
