// A subset of the narrow side is a mask of two 32-bit words, the low one first.

export const MOST_VERTICES = 64;

/** The positions of a mask's set bits. */
export function bitsOf(low: number, high: number): number[] {
  const bits: number[] = [];
  for (let rest = low; rest !== 0; rest &= rest - 1) bits.push(31 - Math.clz32(rest & -rest));
  for (let rest = high; rest !== 0; rest &= rest - 1) bits.push(63 - Math.clz32(rest & -rest));
  return bits;
}

export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A bit of the mask that begins at `at`. */
export function bitAt(masks: Int32Array, at: number, bit: number): number {
  return (masks[at + (bit >> 5)] >> bit) & 1;
}

/** Takes a bit out of the mask that begins at `at`, and moves the higher ones down. */
export function removeBit(masks: Int32Array, at: number, bit: number): void {
  const word = at + (bit >> 5);
  const below = ~(-1 << bit);
  masks[word] = (masks[word] & below) | ((masks[word] >>> 1) & ~below);
  if (word > at) return;
  masks[at] |= masks[at + 1] << 31;
  masks[at + 1] >>>= 1;
}
