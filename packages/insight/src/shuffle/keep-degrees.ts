import { buildInstance, type Instance, type Random, shuffle } from "@bicluster/core";

/** After this many trades for each row, nothing of the start is left to measure. */
const TRADES_PER_ROW = 10;
/** Small tables mix more slowly for their size, and cost nothing. */
const FEWEST_TRADES = 1000;

/**
 * A random graph in which every row and column has as many edges as in `instance`, by Strona's
 * curveball trades: two rows pool the columns that only one of them has, and deal them out again.
 * Each row keeps the weights of its edges, in a new order. Other listed pairs, such as the missing
 * ones, stay where they are.
 */
export function keepDegrees(instance: Instance, random: Random): Instance {
  const { rows, columns, start, neighbour, weight, absentCost } = instance;
  const listsWhere = (accepts: (value: number) => boolean): Int32Array[] =>
    Array.from({ length: rows }, (_, row) =>
      neighbour
        .subarray(start[row], start[row + 1])
        .filter((_v, at) => accepts(weight[start[row] + at]))
        .map((v) => v - rows),
    );
  const [edges, fixed] = [listsWhere((value) => value > 0), listsWhere((value) => value <= 0)];
  const traders = [...edges.keys()].filter((row) => edges[row].length > 0);
  const heldIn = new Float64Array(columns);
  let stamp = 0;
  const tradable = (row: number, partner: number): number[] => {
    stamp++;
    for (const column of edges[partner]) heldIn[column] = stamp;
    for (const column of fixed[partner]) heldIn[column] = stamp;
    const places: number[] = [];
    edges[row].forEach((column, at) => {
      if (heldIn[column] !== stamp) places.push(at);
    });
    return places;
  };

  const trades = traders.length < 2 ? 0 : Math.max(FEWEST_TRADES, TRADES_PER_ROW * traders.length);
  for (let trade = 0; trade < trades; trade++) {
    const [one, other] = [0, 1].map(() => traders[random.below(traders.length)]);
    const [ours, theirs] = [tradable(one, other), tradable(other, one)];
    const pool = [...ours.map((at) => edges[one][at]), ...theirs.map((at) => edges[other][at])];
    shuffle(pool, random);
    for (const [dealt, at] of ours.entries()) edges[one][at] = pool[dealt];
    for (const [dealt, at] of theirs.entries()) edges[other][at] = pool[ours.length + dealt];
  }
  const weights = edges.map((_, row) => weight.subarray(start[row], start[row + 1]));
  const dealt = weights.map((all) =>
    shuffle(
      all.filter((value) => value > 0),
      random,
    ),
  );
  return buildInstance({ rows, columns, absentCost }, (add) => {
    for (let row = 0; row < rows; row++) {
      for (const [at, column] of edges[row].entries()) add(row, column, dealt[row][at]);
      for (const [at, value] of weights[row].entries()) {
        if (value <= 0) add(row, neighbour[start[row] + at] - rows, value);
      }
    }
  });
}
