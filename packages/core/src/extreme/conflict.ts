export interface HeavyPair {
  readonly ends: readonly [number, number];
  readonly weight: number;
}

/** Eight vertices have 4,140 partitions, and at most 16 pairs, which fit a bit mask. */
export const MOST_ENUMERATED: number = 8;
const SUMMATION_ERROR = 1e-14;
const LEAST_SHRINKING = 4;

/**
 * Finds light weights for a group whose heavy pairs contradict each other. Only the sets of edits
 * within `stake` of the cheapest can occur in an optimum. A pair that all of them edit changes its
 * sign, and its price goes into the offset. Pairs that only some edit must weigh about the same,
 * and keep their differences.
 */
export function resolveConflict(
  vertices: number,
  pairs: readonly HeavyPair[],
  stake: number,
): { weights: number[]; offset: number } | undefined {
  const prices = pairs.map(({ weight }) => Math.abs(weight));
  const among = (set: number): number[] => prices.filter((_, at) => set & (1 << at));
  const options = [...editSets(vertices, pairs)].map((set) => ({ set, cost: sum(among(set)) }));
  const least = options.reduce((best, { cost }) => Math.min(best, cost), Infinity);
  const near = options.filter(({ cost }) => cost <= least * (1 + SUMMATION_ERROR) + stake);
  const always = near.reduce((common, { set }) => common & set, -1);
  const open = near.reduce((any, { set }) => any | set, 0) & ~always;

  const base = open === 0 ? 0 : Math.min(...among(open));
  const newBase = stake + sum(among(open).map((price) => price - base));
  const chosen = among(near[0].set & open).length;
  const decisive = (chosen + 1) * newBase;
  if (LEAST_SHRINKING * decisive > Math.min(...prices)) return undefined;
  if (near.some(({ set }) => among(set & open).length !== chosen)) return undefined;
  const weights = pairs.map(({ weight }, at) => {
    if (open & (1 << at)) return Math.sign(weight) * (newBase + (prices[at] - base));
    return Math.sign(weight) * (always & (1 << at) ? -decisive : decisive);
  });
  return { weights, offset: sum(among(always)) + chosen * (base - newBase) };
}

/** The sets of pairs that the partitions of the vertices edit. */
function editSets(vertices: number, pairs: readonly HeavyPair[]): Set<number> {
  const sets = new Set<number>();
  const blockOf = new Int8Array(vertices);
  const edited = (set: number, { ends: [u, v], weight }: HeavyPair, at: number): number =>
    (blockOf[u] === blockOf[v]) === weight > 0 ? set : set | (1 << at);
  const place = (v: number, blocks: number): void => {
    if (v === vertices) sets.add(pairs.reduce(edited, 0));
    for (let block = 0; block <= blocks && v < vertices; block++) {
      blockOf[v] = block;
      place(v + 1, Math.max(blocks, block + 1));
    }
  };
  place(0, 0);
  return sets;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
