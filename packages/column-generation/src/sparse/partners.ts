import type { Instance, Side } from "@bicluster/core";

/** One side by falling degree. A column's *anchor* is its last vertex in this order. */
export function anchorOrder({ start }: Instance, { first, count }: Side): Int32Array {
  const degree = (v: number): number => start[v + 1] - start[v];
  return Int32Array.from({ length: count }, (_, k) => first + k).sort(
    (a, b) => degree(b) - degree(a) || a - b,
  );
}

/**
 * Finds the vertices that could share an anchor's column. Only columns matter in which every member
 * earns more than its dual: dropping any other member loses nothing. Two members must therefore
 * earn more than both duals on some vertices of the other side, which few pairs of a network can.
 */
export class Partners {
  /** The pairs and candidates that the last call looked at. */
  steps: number = 0;
  readonly #instance: Instance;
  readonly #order: Int32Array;
  readonly #rank: Int32Array;
  /** What a vertex earns, for each of its size, beside a partner that lists none of its pairs. */
  readonly #alone: Float64Array;
  /** Those for which that is anything, in order. */
  readonly #hardy: Int32Array;
  readonly #shared: Float64Array;
  readonly #isMet: Uint8Array;
  readonly #met: Int32Array;

  constructor(instance: Instance, order: Int32Array) {
    const { start, neighbour, weight, size, absentCost } = instance;
    const alone = new Float64Array(size.length);
    this.#instance = instance;
    this.#order = order;
    this.#rank = new Int32Array(size.length);
    this.#shared = new Float64Array(size.length);
    this.#isMet = new Uint8Array(size.length);
    this.#met = new Int32Array(order.length);
    for (let rank = 0; rank < order.length; rank++) {
      const v = order[rank];
      this.#rank[v] = rank;
      for (let at = start[v]; at < start[v + 1]; at++) {
        alone[v] += Math.max(0, weight[at] / size[v] - absentCost * size[neighbour[at]]);
      }
    }
    this.#alone = alone;
    this.#hardy = order.filter((v) => alone[v] > 0);
  }

  /**
   * Writes the anchor to `members`, then the earlier vertices v whose Σ max(0, w(anchor) / size +
   * w(v) / size) exceeds their duals, likewise divided. Returns how many that makes.
   */
  list(anchor: number, duals: Float64Array, members: Int32Array): number {
    const { size } = this.#instance;
    const rank = this.#rank;
    const alone = this.#alone;
    const shared = this.#shared;
    const isMet = this.#isMet;
    const met = this.#met;
    let metCount = this.#meetNeighbours(anchor);
    const needed = duals[anchor] / size[anchor] - alone[anchor];
    const strangers = needed < 0 && alone[anchor] > 0 ? this.#order : this.#hardy;
    for (let at = 0; at < strangers.length && rank[strangers[at]] < rank[anchor]; at++) {
      if (!isMet[strangers[at]]) met[metCount++] = strangers[at];
    }
    let count = 0;
    members[count++] = anchor;
    for (let at = 0; at < metCount; at++) {
      const v = met[at];
      if (shared[v] + alone[v] > needed + duals[v] / size[v]) members[count++] = v;
      shared[v] = 0;
      isMet[v] = 0;
    }
    this.steps += metCount;
    return count;
  }

  #meetNeighbours(anchor: number): number {
    const { start, neighbour, weight, size, absentCost } = this.#instance;
    const rank = this.#rank;
    const shared = this.#shared;
    const isMet = this.#isMet;
    const met = this.#met;
    const ownRank = rank[anchor];
    let count = 0;
    this.steps = 0;
    for (let at = start[anchor]; at < start[anchor + 1]; at++) {
      const middle = neighbour[at];
      const own = weight[at] / size[anchor];
      const background = absentCost * size[middle];
      const ownAlone = Math.max(0, own - background);
      for (let far = start[middle], end = start[middle + 1]; far < end; far++) {
        const v = neighbour[far];
        if (rank[v] >= ownRank) continue;
        if (!isMet[v]) met[count++] = v;
        isMet[v] = 1;
        const theirs = weight[far] / size[v];
        shared[v] += positivePart(own + theirs) - ownAlone - positivePart(theirs - background);
      }
      this.steps += start[middle + 1] - start[middle];
    }
    return count;
  }
}

/** max(0, value) without a branch, which hot loops would often mispredict. */
export function positivePart(value: number): number {
  return (value + Math.abs(value)) * 0.5;
}
