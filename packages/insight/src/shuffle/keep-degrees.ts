import { buildInstance, type Instance, type Random, shuffle } from "@bicluster/core";

/** A trade moves an edge half the time, so after so many for each, nothing of the start is left. */
const TRADES_PER_EDGE = 10;
/** Small tables mix more slowly for their size, and cost nothing. */
const LEAST_EDGES_OFFERED = 5000;

/**
 * A random graph in which every row and column has as many edges as in `instance`, by Strona's
 * curveball trades. Each row keeps the weights of its edges, in a new order. Other listed pairs,
 * such as the missing ones, stay where they are.
 */
export function keepDegrees(instance: Instance, random: Random): Instance {
  const { rows, columns, start, weight, absentCost } = instance;
  const partner = instance.neighbour.slice(0, start[rows]);
  const dealt = weight.slice(0, start[rows]);
  const [byEdge, byRow]: number[][] = [[], []];
  for (let row = 0; row < rows; row++) {
    const places: number[] = [];
    for (let at = start[row]; at < start[row + 1]; at++) if (weight[at] > 0) places.push(at);
    if (places.length > 0) byRow.push(row);
    for (const [at, from] of shuffle([...places], random).entries()) {
      dealt[places[at]] = weight[from];
      byEdge.push(row);
    }
  }

  const trade = trader(instance, partner, random);
  const enough = Math.max(LEAST_EDGES_OFFERED, TRADES_PER_EDGE * byEdge.length);
  // Rows drawn evenly would leave hubs as they are, and rows drawn by their edges the small ones.
  for (const urn of byRow.length < 2 ? [] : [byEdge, byRow]) {
    for (let offered = 0; offered < enough; ) {
      offered += trade(urn[random.below(urn.length)], urn[random.below(urn.length)]);
    }
  }
  return buildInstance({ rows, columns, absentCost }, (add) => {
    for (let row = 0; row < rows; row++) {
      for (let at = start[row]; at < start[row + 1]; at++) add(row, partner[at] - rows, dealt[at]);
    }
  });
}

/**
 * In a trade, two rows pool the edges to columns that only one of them lists, and deal them out
 * again in `partner`. It returns how many edges the two have, which no trade changes.
 */
function trader(
  { rows, columns, start, weight }: Instance,
  partner: Int32Array,
  random: Random,
): (one: number, other: number) => number {
  const listedIn = new Float64Array(rows + columns);
  const pool = new Int32Array(columns);
  let [turn, pooled] = [0, 0];
  const offer = (row: number, to: number): number => {
    turn++;
    for (let at = start[to]; at < start[to + 1]; at++) listedIn[partner[at]] = turn;
    let edges = 0;
    for (let at = start[row]; at < start[row + 1]; at++) {
      if (weight[at] <= 0) continue;
      edges++;
      if (listedIn[partner[at]] !== turn) pool[pooled++] = at;
    }
    return edges;
  };
  return (one, other) => {
    pooled = 0;
    const edges = offer(one, other) + offer(other, one);
    for (let last = pooled - 1; last > 0; last--) {
      const at = pool[random.below(last + 1)];
      const held = partner[at];
      partner[at] = partner[pool[last]];
      partner[pool[last]] = held;
    }
    return edges;
  };
}
