// What each step of this package is charged, in core's units of work. They were fitted to timings.
import { type Instance, vertexCount } from "@bicluster/core";
import type { Network } from "./network/network.js";

/** Re-costing an attempt's answer and crossing it with the best solution. */
export function adoptionWork(instance: Instance): number {
  return 3000 + 150 * vertexCount(instance) + 5 * instance.neighbour.length;
}

/** Making and measuring the two copies of an instance in which heavy pairs are light. */
export function temperingWork(instance: Instance): number {
  return 3000 + 20 * instance.neighbour.length;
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

export const networkWork = {
  load: (nodes: number): number => 1500 + 12 * nodes,
  redraw: (nodes: number, pairs: number): number => 20 * nodes + 6 * pairs,
  visit: (nodes: number, pairs: number): number => 25 * nodes + 5 * pairs,
  /** Finding the groups of one level and contracting them. */
  contract: (nodes: number, pairs: number): number => 3000 + 60 * nodes + 8 * pairs,
  price: ({ count, offset }: Network): number => 1000 + 10 * count + 3 * offset[count],
  /** An estimate of one heated cycle through all levels, for pacing only. */
  cycle: (nodes: number, pairs: number): number => 15_000 + 200 * nodes + 35 * pairs,
};

export const ruledWork = {
  /** Steps are charged to the meter in batches of this much. */
  batch: 10_000,
  load: (nodes: number, blocks: number): number => 3000 + 20 * nodes + 20 * blocks,
  adapt: (rates: number): number => 200 + 40 * rates,
  gather: (pairs: number): number => 25 + 4 * pairs,
  update: (pairs: number): number => 1.5 * pairs,
  rivals: (rivals: number): number => 40 + 10 * rivals,
  redraw: (blocks: number): number => 25 + 4 * blocks,
  move: 60,
};
