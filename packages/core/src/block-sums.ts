import { type Instance, vertexCount } from "./instance.js";
import { emptySizes } from "./sizes.js";

const FIRST_CAPACITY = 4;

/**
 * For each vertex and block, the total weight and size of the vertex's listed neighbours there.
 * Each vertex has a small hash table (linear probing, at most half full) that holds only the
 * blocks it has a neighbour in. A slot of size 0 is free, and has weight 0.
 */
export class BlockSums {
  weight: Float64Array;
  size: Int32Array;
  #block: Int32Array;
  #allocated: number;
  readonly #offset: Int32Array;
  readonly #mask: Int32Array;
  readonly #filled: Int32Array;

  constructor(instance: Instance) {
    const vertices = vertexCount(instance);
    this.#allocated = FIRST_CAPACITY * vertices;
    this.weight = new Float64Array(this.#allocated);
    this.size = emptySizes(instance, this.#allocated);
    this.#block = new Int32Array(this.#allocated);
    this.#filled = new Int32Array(vertices);
    this.#offset = this.#filled.map((_, v) => FIRST_CAPACITY * v);
    this.#mask = new Int32Array(vertices).fill(FIRST_CAPACITY - 1);
  }

  /** Where `weight` and `size` hold these sums, or else the free slot that would take them. */
  slot(vertex: number, block: number): number {
    const offset = this.#offset[vertex];
    const mask = this.#mask[vertex];
    let at = home(block, mask);
    while (this.size[offset + at] !== 0 && this.#block[offset + at] !== block) at = (at + 1) & mask;
    return offset + at;
  }

  /** Adds a neighbour, or takes one away if `weight` and `size` are negated. */
  add(vertex: number, block: number, weight: number, size: number): void {
    const slot = this.slot(vertex, block);
    const isNew = this.size[slot] === 0;
    this.#block[slot] = block;
    this.weight[slot] += weight;
    this.size[slot] += size;
    if (this.size[slot] === 0) this.#release(vertex, slot);
    else if (isNew && 2 * ++this.#filled[vertex] > this.capacity(vertex)) this.#grow(vertex);
  }

  capacity(vertex: number): number {
    return this.#mask[vertex] + 1;
  }

  /** Writes the vertex's blocks into `target`, and returns how many there are. */
  list(vertex: number, target: Int32Array): number {
    const filled = this.#filled[vertex];
    for (let slot = this.#offset[vertex], count = 0; count < filled; slot++) {
      if (this.size[slot] !== 0) target[count++] = this.#block[slot];
    }
    return filled;
  }

  /** Shifts later entries back into the hole, so that no probe ends too early. */
  #release(vertex: number, slot: number): void {
    const offset = this.#offset[vertex];
    const mask = this.#mask[vertex];
    let hole = slot - offset;
    for (let at = (hole + 1) & mask; this.size[offset + at] !== 0; at = (at + 1) & mask) {
      const displacement = (at - home(this.#block[offset + at], mask)) & mask;
      if (displacement < ((at - hole) & mask)) continue;
      this.#copy(offset + at, offset + hole);
      hole = at;
    }
    this.size[offset + hole] = 0;
    this.weight[offset + hole] = 0;
    this.#filled[vertex]--;
  }

  #grow(vertex: number): void {
    const offset = this.#offset[vertex];
    const capacity = this.capacity(vertex);
    this.#offset[vertex] = this.#allocated;
    this.#mask[vertex] = 2 * capacity - 1;
    this.#allocated += 2 * capacity;
    if (this.#allocated > this.size.length) {
      this.weight = copyInto(new Float64Array(2 * this.#allocated), this.weight);
      this.size = copyInto(emptySizes(this, 2 * this.#allocated), this.size);
      this.#block = copyInto(new Int32Array(2 * this.#allocated), this.#block);
    }
    for (let slot = offset; slot < offset + capacity; slot++) {
      if (this.size[slot] !== 0) this.#copy(slot, this.slot(vertex, this.#block[slot]));
    }
  }

  #copy(from: number, to: number): void {
    this.#block[to] = this.#block[from];
    this.weight[to] = this.weight[from];
    this.size[to] = this.size[from];
  }
}

/** Fibonacci hashing, which spreads consecutive block numbers evenly. */
function home(block: number, mask: number): number {
  return Math.imul(block, 0x9e3779b1 | 0) >>> Math.clz32(mask);
}

function copyInto<Items extends Int32Array | Float64Array>(target: Items, source: Items): Items {
  target.set(source);
  return target;
}
