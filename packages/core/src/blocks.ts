import { checkPartition } from "./check.js";
import { type Instance, vertexCount } from "./instance.js";
import { ALONE, type Partition } from "./partition.js";
import { emptySizes } from "./sizes.js";

const END = -1;

/**
 * A partition under change, in which moving a vertex takes constant time. Every vertex has a
 * block: one that stands alone gets a block to itself. A `side` is 0 for rows and 1 for columns.
 */
export class Blocks {
  readonly instance: Instance;
  /** The current partition. It changes in place. */
  readonly blockOf: Partition;
  /** How many blocks have a member. */
  count: number = 0;
  /** Every block number, those in use first, and the inverse. */
  readonly #order: Int32Array;
  readonly #position: Int32Array;
  /** One doubly linked list, and its total size, for each side of each block. */
  readonly #head: Int32Array;
  readonly #size: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;

  constructor(instance: Instance, partition: Partition) {
    checkPartition(instance, partition);
    const vertices = vertexCount(instance);
    this.instance = instance;
    this.blockOf = partition.slice();
    this.#order = partition.map((_, block) => block);
    this.#position = this.#order.slice();
    this.#head = new Int32Array(2 * vertices).fill(END);
    this.#size = emptySizes(instance, 2 * vertices);
    this.#next = new Int32Array(vertices);
    this.#previous = new Int32Array(vertices);
    for (let v = 0; v < vertices; v++) if (partition[v] !== ALONE) this.#insert(v, partition[v]);
    for (let v = 0; v < vertices; v++) {
      if (partition[v] === ALONE) this.#insert(v, this.at(this.count));
    }
  }

  /** The blocks in use are `at(0) … at(count − 1)`. Empty ones follow, up to the vertex count. */
  at(index: number): number {
    return this.#order[index];
  }

  sideOf(vertex: number): number {
    return vertex < this.instance.rows ? 0 : 1;
  }

  /** The sum of `Instance.size` over one side of a block. */
  size(block: number, side: number): number {
    return this.#size[2 * block + side];
  }

  isEmpty(block: number): boolean {
    return this.#head[2 * block] === END && this.#head[2 * block + 1] === END;
  }

  /** With `next`, walks one side of a block without allocating. Both give −1 at the end. */
  first(block: number, side: number): number {
    return this.#head[2 * block + side];
  }

  next(vertex: number): number {
    return this.#next[vertex];
  }

  members(block: number): number[] {
    const members: number[] = [];
    for (let side = 0; side < 2; side++) {
      for (let v = this.first(block, side); v !== END; v = this.#next[v]) members.push(v);
    }
    return members;
  }

  /** Blocks that belong to a `MoveEvaluator` are moved through it, never here. */
  move(vertex: number, block: number): void {
    const from = this.blockOf[vertex];
    const list = 2 * from + this.sideOf(vertex);
    const next = this.#next[vertex];
    const previous = this.#previous[vertex];
    if (previous === END) this.#head[list] = next;
    else this.#next[previous] = next;
    if (next !== END) this.#previous[next] = previous;
    this.#size[list] -= this.instance.size[vertex];
    if (this.isEmpty(from)) this.#place(from, --this.count);
    this.#insert(vertex, block);
  }

  #insert(vertex: number, block: number): void {
    if (this.isEmpty(block)) this.#place(block, this.count++);
    const list = 2 * block + this.sideOf(vertex);
    const next = this.#head[list];
    if (next !== END) this.#previous[next] = vertex;
    this.#next[vertex] = next;
    this.#previous[vertex] = END;
    this.#head[list] = vertex;
    this.#size[list] += this.instance.size[vertex];
    this.blockOf[vertex] = block;
  }

  #place(block: number, index: number): void {
    const displaced = this.#order[index];
    this.#order[this.#position[block]] = displaced;
    this.#position[displaced] = this.#position[block];
    this.#order[index] = block;
    this.#position[block] = index;
  }
}
