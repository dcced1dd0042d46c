// The construction of Sousa Filho (2016), 5.1 and Algorithm 4.
import { ALONE, allAlone, type Instance, type Partition, type Random } from "@bicluster/core";
import { firstAtLeast, type RankedEdges } from "./ranked-edges.js";

/**
 * While an edge remains, draws one whose score is at least min + α (max − min), and makes a
 * bicluster of the remaining neighbours of its ends. At α = 1 only ties are drawn at random.
 */
export function construct(
  instance: Instance,
  edges: RankedEdges,
  alpha: number,
  random: Random,
): Partition {
  const { start: offset, neighbour, weight } = instance;
  const partition = allAlone(instance);
  const candidates = new Candidates(edges, partition);
  for (let block = 0; candidates.trim(); block++) {
    const edge = candidates.draw(alpha, random);
    for (const end of [candidates.row[edge], candidates.column[edge]]) {
      for (let at = offset[end]; at < offset[end + 1]; at++) {
        if (weight[at] > 0 && partition[neighbour[at]] === ALONE) partition[neighbour[at]] = block;
      }
    }
  }
  return partition;
}

/** The candidate list. An edge with a placed end stays in it until draws hit too many such. */
class Candidates {
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly #score: Float64Array;
  readonly #partition: Partition;
  #low: number = 0;
  #high: number;
  #misses: number = 0;

  constructor(edges: RankedEdges, partition: Partition) {
    this.row = edges.row.slice();
    this.column = edges.column.slice();
    this.#score = edges.score.slice();
    this.#partition = partition;
    this.#high = edges.row.length - 1;
  }

  /** Moves both ends of the list to a remaining edge, and returns whether there is one. */
  trim(): boolean {
    while (this.#low <= this.#high && !this.#remains(this.#low)) this.#low++;
    while (this.#low <= this.#high && !this.#remains(this.#high)) this.#high--;
    return this.#low <= this.#high;
  }

  draw(alpha: number, random: Random): number {
    const most = this.#score[this.#high];
    const least = most - (1 - alpha) * (most - this.#score[this.#low]);
    for (;;) {
      const first = firstAtLeast(this.#score, least, this.#low, this.#high);
      while (8 * this.#misses <= this.#high - this.#low) {
        const edge = first + random.below(this.#high - first + 1);
        if (this.#remains(edge)) return edge;
        this.#misses++;
      }
      this.#compact();
    }
  }

  #remains(edge: number): boolean {
    const partition = this.#partition;
    return partition[this.row[edge]] === ALONE && partition[this.column[edge]] === ALONE;
  }

  #compact(): void {
    let count = 0;
    for (let edge = this.#low; edge <= this.#high; edge++) {
      if (!this.#remains(edge)) continue;
      this.row[count] = this.row[edge];
      this.column[count] = this.column[edge];
      this.#score[count++] = this.#score[edge];
    }
    this.#low = 0;
    this.#high = count - 1;
    this.#misses = 0;
  }
}
