const SIZE = 8192;
/** Draws come from this many quantiles, which also keeps them within 16 bits. */
const QUANTILES = 256;
let table: Float64Array | undefined;

export const GUMBEL_MASK: number = SIZE - 1;

/**
 * Standard Gumbel draws. Adding T times one to each option's profit and taking the largest picks
 * an option with probability proportional to exp(profit / T), with no exponential computed.
 */
export function gumbelTable(): Float64Array {
  table ??= drawGumbel(new Float64Array(SIZE), 1);
  return table;
}

/** Fills `draws` with the same values every time, multiplied by `scale`. */
export function drawGumbel<Draws extends Float64Array | Int16Array>(
  draws: Draws,
  scale: number,
): Draws {
  const quantiles = new Float64Array(QUANTILES);
  for (let k = 0; k < QUANTILES; k++)
    quantiles[k] = -scale * Math.log(-Math.log((k + 0.5) / QUANTILES));
  for (let at = 0, state = 1; at < draws.length; at++) {
    state = nextState(state);
    draws[at] = quantiles[state >>> 24];
  }
  return draws;
}

/** A linear congruential step. Only its high bits are good. */
export function nextState(state: number): number {
  return (Math.imul(state, 1664525) + 1013904223) | 0;
}
