// What each step of this package is charged, in core's units of work. They were fitted to timings.
import { type Instance, vertexCount } from "@bicluster/core";

/** Re-costing an attempt's answer and crossing it with the best solution. */
export function adoptionWork(instance: Instance): number {
  return 3000 + 150 * vertexCount(instance) + 5 * instance.neighbour.length;
}

export const denseWork = {
  load: (lanes: number, cells: number): number => 20 * lanes + cells / 7,
  /** Setting one temperature. */
  stage: 500,
  sweep: (lanes: number, blocks: number): number => 80 + (lanes * blocks) / 16,
  move: (otherLanes: number): number => 8 + otherLanes / 14,
};

export const refitWork = {
  fill: (cells: number): number => 4000 + 6 * cells,
  load: (lanes: number, blocks: number): number => 300 + lanes * (10 + blocks),
  redraw: (blocks: number, perBlock: number): number => 50 + (blocks + 2) * perBlock,
};

export const sparseWork = {
  redraw: (vertices: number, pairs: number): number => 20 * vertices + 6 * pairs,
};

export const regionWork = {
  seed: 50,
  grow: (pairs: number): number => 15 * pairs,
  replace: (vertices: number): number => 10_000 + 300 * vertices,
};

export const thesisWork = {
  proposal: 400,
  /** The part of a construction that does not grow with the instance. */
  setUp: 30_000,
  scoring: (steps: number): number => 8 * steps,
  ranking: (edges: number): number => 100 * edges,
  construction: (pairs: number): number => 30 * pairs,
  offer: (vertices: number, pairs: number): number => 20 * vertices + 2 * pairs,
};
