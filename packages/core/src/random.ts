/** A seeded random source: the same seed gives the same stream everywhere. */
export interface Random {
  /** A whole number from 0 to 2³² − 1. */
  uint32(): number;
  /** A number in [0, 1). */
  float(): number;
  /** A whole number from 0 to `count − 1`. */
  below(count: number): number;
}

/** Chris Doty-Humphrey's small fast counting generator, sfc32. */
class CountingRandom implements Random {
  readonly #state: Int32Array;

  constructor(seed: number) {
    this.#state = Int32Array.of(0x9e3779b9, seed, Math.floor(seed / 2 ** 32), 1);
    for (let round = 0; round < 16; round++) this.uint32();
  }

  uint32(): number {
    const state = this.#state;
    const output = (((state[0] + state[1]) | 0) + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + output;
    return output >>> 0;
  }

  float(): number {
    return this.uint32() / 2 ** 32;
  }

  below(count: number): number {
    return Math.floor(this.float() * count);
  }
}

export function createRandom(seed: number = 1): Random {
  return new CountingRandom(seed);
}

/** Shuffles in place and returns `items`. */
export function shuffle<Items extends { length: number; [index: number]: unknown }>(
  items: Items,
  random: Random,
): Items {
  for (let last = items.length - 1; last > 0; last--) {
    const other = random.below(last + 1);
    const held = items[last];
    items[last] = items[other];
    items[other] = held;
  }
  return items;
}
