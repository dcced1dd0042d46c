import type { Random } from "@bicluster/core";

const ABSENT = -1;

/** A set of small whole numbers, in which adding, removing and drawing take constant time. */
export class IndexSet {
  size: number = 0;
  readonly #items: Int32Array;
  readonly #place: Int32Array;

  constructor(capacity: number) {
    this.#items = new Int32Array(capacity);
    this.#place = new Int32Array(capacity).fill(ABSENT);
  }

  include(item: number, wanted: boolean): void {
    const place = this.#place[item];
    if (wanted === (place !== ABSENT)) return;
    if (wanted) {
      this.#place[item] = this.size;
      this.#items[this.size++] = item;
    } else {
      const last = this.#items[--this.size];
      this.#items[place] = last;
      this.#place[last] = place;
      this.#place[item] = ABSENT;
    }
  }

  /** The set must not be empty. */
  draw(random: Random): number {
    return this.#items[random.below(this.size)];
  }
}
