import { type CodedText, LAST_ASCII } from "./codes.js";

export const UNKNOWN = -1;

const GOLDEN_RATIO = 0x9e3779b1;
/** An entry holds a name's number and length, and then its characters, four to a word. */
const ENTRY_HEAD = 2;
/** The share of slots in use. Probing a neighbouring slot costs less than a table twice as large. */
const FULLEST = 2 / 3;

/**
 * A hash table of names, asked with ranges of a text. A `Map` would need a new string for each
 * mention, and on long lists its time goes into chasing pointers.
 */
export class NameIndex {
  readonly names: string[] = [];
  /** Whether the name that was last looked for is ASCII. */
  wasAscii: boolean = true;
  /** A hash and the place of an entry for each slot; place 0 marks a free one. */
  #slots: Int32Array = new Int32Array(2 * 64);
  #entries: Int32Array = new Int32Array(256);
  #used: number = 1;
  #lastHash: number = 0;
  #lastSlot: number = 0;

  /** The number of a name, or `UNKNOWN`. */
  find({ text, codes }: CodedText, start: number, end: number): number {
    // The name is written as the next entry, which only `addLast` keeps.
    const draft = this.#used;
    const size = entrySize(end - start);
    if (draft + size > this.#entries.length) this.#makeRoom(draft + size);
    const entries = this.#entries;
    let hash = end - start;
    let bits = 0;
    entries[draft + 1] = hash;
    for (let at = start, place = draft + ENTRY_HEAD; at < end; place++) {
      let word = 0;
      for (const stop = Math.min(end, at + 4); at < stop; at++) {
        const code = codes[at];
        word = (word << 8) | code;
        bits |= code;
      }
      entries[place] = word;
      hash = Math.imul(hash ^ word, GOLDEN_RATIO);
      hash ^= hash >>> 15;
    }
    const slots = this.#slots;
    let slot = firstSlot(hash, slots);
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & (slots.length - 1)) {
      if (slots[slot] !== hash) continue;
      const entry = slots[slot + 1];
      let same = 1;
      while (same < size && entries[entry + same] === entries[draft + same]) same++;
      if (same < size) continue;
      // Other characters than ASCII share their codes, so there the names themselves decide.
      const number = entries[entry];
      if (bits <= LAST_ASCII || text.startsWith(this.names[number], start)) return number;
    }
    entries[draft] = this.names.length;
    this.wasAscii = bits <= LAST_ASCII;
    this.#lastHash = hash;
    this.#lastSlot = slot;
    return UNKNOWN;
  }

  /** Adds the name that was just not found, and returns its number. */
  addLast(name: string): number {
    this.#slots[this.#lastSlot] = this.#lastHash;
    this.#slots[this.#lastSlot + 1] = this.#used;
    this.#used += entrySize(name.length);
    if (this.names.push(name) > (FULLEST * this.#slots.length) / 2) this.#rehash();
    return this.names.length - 1;
  }

  #makeRoom(needed: number): void {
    const larger = new Int32Array(2 * needed);
    larger.set(this.#entries);
    this.#entries = larger;
  }

  #rehash(): void {
    const old = this.#slots;
    const slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      let slot = firstSlot(old[at], slots);
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[at];
      slots[slot + 1] = old[at + 1];
    }
    this.#slots = slots;
  }
}

function entrySize(length: number): number {
  return ENTRY_HEAD + ((length + 3) >> 2);
}

/** The top bits of a product, which depend on all bits of the hash. */
function firstSlot(hash: number, slots: Int32Array): number {
  return (Math.imul(hash, GOLDEN_RATIO) >>> (Math.clz32(slots.length) + 1)) & ~1;
}
