import { checkLimit } from "../limits.js";
import { toLabel } from "../values/labels.js";
import { faultAt, quoted, type Remarks } from "../wording.js";
import type { Cells } from "./cells.js";

/** Longer lists come from programs, which spell a name in one way. */
export const MOST_TYPED_NAMES = 50_000;
export const UNNAMED = -1;

const [SPACE, LAST_ASCII] = [32, 127];
const FNV_PRIME = 0x01000193;
const GOLDEN_RATIO = 0x9e3779b1;
/** From this length on, V8 makes a slice a view that keeps its whole text alive. */
const SHORTEST_VIEW = 13;

/**
 * One side of a list of pairs, numbered in the order of first mention. It has a hash table of its
 * own, because a `Map` would need a new string for each mention.
 */
export class Vertices {
  readonly labels: string[] = [];
  /** A hash and a number from 1 for each slot; 0 marks a free one. */
  #slots: Int32Array = new Int32Array(2 * 64);

  /** The number of the name in a cell, or `UNNAMED` if the cell is blank. */
  numberAt({ text, bounds, count }: Cells, at: number): number {
    return at < count ? this.#numberOf(text, bounds[2 * at], bounds[2 * at + 1]) : UNNAMED;
  }

  numberOf(name: string): number {
    return this.#numberOf(name, 0, name.length);
  }

  /** Case can matter, as in gene symbols, so such names stay apart and the user is told. */
  warnOfLookalikes({ warnings }: Remarks): void {
    if (this.labels.length > MOST_TYPED_NAMES) return;
    const seen = new Map<string, string>();
    for (const label of this.labels) {
      const key = label.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").replace(/\.0?$/, "");
      const earlier = seen.get(key);
      if (earlier !== undefined) {
        warnings.push(
          `${quoted(earlier)} and ${quoted(label)} are read as two names. If they are one, spell them alike.`,
        );
        return;
      }
      seen.set(key, label);
    }
  }

  #numberOf(text: string, start: number, end: number): number {
    if (start === end) return UNNAMED;
    let hash = end - start;
    let bits = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      hash = Math.imul(hash ^ code, FNV_PRIME);
      bits |= code;
    }
    const slots = this.#slots;
    let slot = firstSlot(hash, slots);
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & (slots.length - 1)) {
      const number = slots[slot + 1] - 1;
      if (slots[slot] === hash && isAt(this.labels[number], text, start, end)) return number;
    }
    const name = text.slice(start, end);
    const isLabel =
      bits <= LAST_ASCII &&
      name.length < SHORTEST_VIEW &&
      Math.min(text.charCodeAt(start), text.charCodeAt(end - 1)) > SPACE;
    const label = isLabel ? name : toLabel(name);
    if (label.length !== name.length || label !== name) return this.numberOf(label);
    slots[slot] = hash;
    slots[slot + 1] = this.labels.push(label);
    checkLimit("vertices", this.labels.length);
    if (4 * this.labels.length > slots.length) this.#grow();
    return this.labels.length - 1;
  }

  #grow(): void {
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

export function unnamedAt(line: number, at: number): Error {
  return faultAt(
    line,
    `column ${at + 1} is empty, but a pair needs two names. Complete or remove the line.`,
  );
}

/** The top bits of a product, which depend on all bits of the hash. */
function firstSlot(hash: number, slots: Int32Array): number {
  return (Math.imul(hash, GOLDEN_RATIO) >>> (Math.clz32(slots.length) + 1)) & ~1;
}

function isAt(label: string, text: string, start: number, end: number): boolean {
  if (label.length !== end - start) return false;
  for (let at = start; at < end; at++) {
    if (label.charCodeAt(at - start) !== text.charCodeAt(at)) return false;
  }
  return true;
}
