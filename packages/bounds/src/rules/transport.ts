import type { Meter } from "@bicluster/core";

/** Items to be put in places, each of which takes from `least` to `most` of them. */
export interface Transport {
  /** A line for each item, with its gain in each place; `-Infinity` where it may not go. */
  readonly gains: Float64Array;
  readonly least: readonly number[];
  readonly most: readonly number[];
}

export interface Placement {
  readonly placeOf: Int32Array;
  readonly gain: number;
}

/**
 * The placement of most gain, by successive shortest paths from each item in its favourite place.
 * Gives nothing if none gains more than `floor`, or on a stop.
 */
export function transport(problem: Transport, floor: number, meter: Meter): Placement | undefined {
  const { gains, least, most } = problem;
  const places = least.length;
  const placeOf = new Int32Array(gains.length / places);
  // One more node takes from each place the `quota` that it keeps.
  const excess = new Int32Array(places + 1);
  let gain = 0;
  let magnitude = 0;
  for (let item = 0; item < placeOf.length; item++) {
    const line = item * places;
    let best = 0;
    for (let place = 1; place < places; place++)
      if (gains[line + place] > gains[line + best]) best = place;
    placeOf[item] = best;
    excess[best]++;
    gain += gains[line + best];
    magnitude = Math.max(magnitude, Math.abs(gains[line + best]));
  }
  const quota = least.map((low, place) => Math.max(low, Math.min(most[place], excess[place])));
  quota.forEach((kept, place) => {
    excess[places] += kept - excess[place];
    excess[place] -= kept;
  });
  while (!meter.spend(300 + 4 * gains.length) && gain > floor) {
    const source = excess.findIndex((count) => count > 0);
    if (source < 0) return { placeOf, gain };
    const { loss, mover } = cheapestMoves(problem, placeOf, quota);
    const { distance, before } = shortestPaths(loss, source, magnitude);
    const target = excess.findIndex((count, node) => count < 0 && distance[node] < Infinity);
    if (target < 0) return undefined;
    excess[source]--;
    excess[target]++;
    gain -= distance[target];
    for (let to = target, left = places; to !== source; to = before[to]) {
      if (left-- === 0) throw new Error("The shortest path has a cycle.");
      const from = before[to];
      if (to === places) quota[from]++;
      else if (from === places) quota[to]--;
      else placeOf[mover[from][to]] = to;
    }
  }
  return undefined;
}

/** The least loss of moving an item from each place to each other one, and that item. */
function cheapestMoves(
  { gains, least, most }: Transport,
  placeOf: Int32Array,
  quota: readonly number[],
): { loss: number[][]; mover: number[][] } {
  const places = quota.length;
  const square = (): number[][] =>
    Array.from({ length: places + 1 }, () => Array(places + 1).fill(Infinity));
  const [loss, mover] = [square(), square()];
  placeOf.forEach((from, item) => {
    for (let to = 0; to < places; to++) {
      const lost = gains[item * places + from] - gains[item * places + to];
      if (lost >= loss[from][to]) continue;
      loss[from][to] = lost;
      mover[from][to] = item;
    }
  });
  quota.forEach((kept, place) => {
    if (kept < most[place]) loss[place][places] = 0;
    if (kept > least[place]) loss[places][place] = 0;
  });
  return { loss, mover };
}

/** Bellman and Ford's method. A saving within the rounding of `magnitude` could close a cycle. */
function shortestPaths(
  loss: readonly number[][],
  source: number,
  magnitude: number,
): { distance: number[]; before: number[] } {
  const distance = loss.map((_, node) => (node === source ? 0 : Infinity));
  const before = loss.map(() => source);
  for (let round = 0, changed = true; changed && round < loss.length; round++) {
    changed = false;
    loss.forEach((line, from) => {
      line.forEach((lost, to) => {
        const reached = distance[from] + lost;
        const noise = 4 * Number.EPSILON * (magnitude + Math.abs(lost) + Math.abs(reached));
        if (to === source || !(reached + noise < distance[to])) return;
        distance[to] = reached;
        before[to] = from;
        changed = true;
      });
    });
  }
  return { distance, before };
}
