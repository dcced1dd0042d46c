import type { Instance } from "@bicluster/core";

/** Distances under 1 are sorted into this many buckets. Any path is valid, so that is enough. */
const BUCKETS = 256;
const WORK_PER_SOURCE = 2 * BUCKETS;
const WORK_PER_VERTEX = 14;
const WORK_PER_ARC = 3;
const NONE = -1;

/** The edges of an instance, numbered, with each vertex's list of them. */
export interface Network {
  readonly start: Int32Array;
  readonly head: Int32Array;
  readonly edge: Int32Array;
  readonly weight: Float64Array;
}

export function networkOf({ rows, start, neighbour, weight }: Instance): Network {
  const first = new Int32Array(start.length);
  for (let v = 0; v + 1 < start.length; v++) {
    first[v + 1] = first[v];
    for (let at = start[v]; at < start[v + 1]; at++) if (weight[at] > 0) first[v + 1]++;
  }
  const head = new Int32Array(2 * first[rows]);
  const edge = new Int32Array(head.length);
  const edgeWeight = new Float64Array(first[rows]);
  const next = first.slice();
  for (let row = 0; row < rows; row++) {
    for (let at = start[row]; at < start[row + 1]; at++) {
      if (weight[at] <= 0) continue;
      const forth = next[row]++;
      const back = next[neighbour[at]]++;
      head[forth] = neighbour[at];
      head[back] = row;
      edge[forth] = forth;
      edge[back] = forth;
      edgeWeight[forth] = weight[at];
    }
  }
  return { start: first, head, edge, weight: edgeWeight };
}

/** Sends flow from one vertex to all its non-neighbours that lie nearer than 1, on shortest paths. */
export class Router {
  /** An edge is as long as this less the caller's `drift`, and at least 0. */
  readonly length: Float64Array;
  readonly capacity: Float64Array;
  /** What each edge has carried since the caller last cleared it. */
  readonly load: Float64Array;
  /** Of the last call. */
  work: number = 0;
  readonly #instance: Instance;
  readonly #network: Network;
  readonly #distance: Float64Array;
  readonly #parent: Int32Array;
  readonly #parentEdge: Int32Array;
  readonly #isSettled: Uint8Array;
  readonly #settled: Int32Array;
  readonly #passing: Float64Array;
  /** Each bucket is a queue, linked through the arcs by which its vertices were reached. */
  readonly #front: Int32Array = new Int32Array(BUCKETS).fill(NONE);
  readonly #back: Int32Array = new Int32Array(BUCKETS);
  readonly #behind: Int32Array;

  constructor(instance: Instance, network: Network) {
    const count = instance.size.length;
    this.length = new Float64Array(network.weight.length);
    this.capacity = network.weight.slice();
    this.load = new Float64Array(network.weight.length);
    this.#instance = instance;
    this.#network = network;
    this.#distance = new Float64Array(count).fill(1);
    this.#parent = new Int32Array(count);
    this.#parentEdge = new Int32Array(count);
    this.#isSettled = new Uint8Array(count);
    this.#settled = new Int32Array(count);
    this.#passing = new Float64Array(count);
    this.#behind = new Int32Array(network.head.length);
  }

  /**
   * Sends each such vertex the price of adding its pair, and returns the total. Every edge used
   * grows by `step` for each capacity's worth that it carries.
   */
  route(source: number, drift: number, step: number): number {
    const { rows, start, neighbour, weight, size, absentCost } = this.#instance;
    const { capacity, length, load } = this;
    const settled = this.#settled;
    const passing = this.#passing;
    const count = this.#explore(source, drift);
    const background = absentCost * size[source];
    for (let at = 0; at < count; at++) {
      const v = settled[at];
      passing[v] = +(v < rows !== source < rows) * background * size[v];
    }
    for (let at = start[source]; at < start[source + 1]; at++)
      passing[neighbour[at]] = Math.max(0, -weight[at]);
    for (let at = count - 1; at > 0; at--) {
      const v = settled[at];
      const edge = this.#parentEdge[v];
      passing[this.#parent[v]] += passing[v];
      load[edge] += passing[v];
      length[edge] = Math.max(length[edge], drift) + (step * passing[v]) / capacity[edge];
      this.#distance[v] = 1;
      this.#isSettled[v] = 0;
    }
    this.#distance[source] = 1;
    this.#isSettled[source] = 0;
    return passing[source];
  }

  /** Dial's algorithm. Lists the vertices nearer than 1, parents first, and returns their number. */
  #explore(source: number, drift: number): number {
    const { start, head, edge } = this.#network;
    const { length } = this;
    const distance = this.#distance;
    const isSettled = this.#isSettled;
    const front = this.#front;
    const back = this.#back;
    const behind = this.#behind;
    let count = 0;
    let arcs = 0;
    distance[source] = 0;
    for (let v = source, bucket = 0; v !== NONE; ) {
      isSettled[v] = 1;
      this.#settled[count++] = v;
      const here = distance[v];
      for (let arc = start[v], end = start[v + 1]; arc < end; arc++) {
        const next = head[arc];
        const stretch = length[edge[arc]] - drift;
        const there = here + (stretch + Math.abs(stretch)) * 0.5;
        if (there >= distance[next] || isSettled[next]) continue;
        distance[next] = there;
        this.#parent[next] = v;
        this.#parentEdge[next] = edge[arc];
        const into = (there * BUCKETS) | 0;
        behind[arc] = NONE;
        if (front[into] === NONE) front[into] = arc;
        else behind[back[into]] = arc;
        back[into] = arc;
      }
      arcs += start[v + 1] - start[v];
      for (v = NONE; v === NONE && bucket < BUCKETS; ) {
        const arc = front[bucket];
        if (arc === NONE) {
          bucket++;
          continue;
        }
        front[bucket] = behind[arc];
        if (!isSettled[head[arc]]) v = head[arc];
      }
    }
    this.work = WORK_PER_SOURCE + WORK_PER_VERTEX * count + WORK_PER_ARC * arcs;
    return count;
  }
}
