const SIZE = 8192;
let table: Float64Array | undefined;

export const GUMBEL_MASK: number = SIZE - 1;
/** Draws come from a few quantiles, since logarithms are slow in a process that has just started. */
export const QUANTILES = 256;

/**
 * Standard Gumbel draws. Adding T times one to each option's profit and taking the largest picks
 * an option with probability proportional to exp(profit / T), with no exponential computed.
 */
export function gumbelTable(): Float64Array {
  if (table) return table;
  const quantiles = new Float64Array(QUANTILES);
  fillQuantiles(quantiles, 1);
  table = new Float64Array(SIZE);
  drawFrom(quantiles, table);
  return table;
}

export function fillQuantiles(quantiles: Float64Array | Int16Array, scale: number): void {
  const { log } = Math;
  for (let k = 0; k < QUANTILES; k++) quantiles[k] = -scale * log(-log((k + 0.5) / QUANTILES));
}

export function drawFrom<Values extends Float64Array | Int16Array>(
  quantiles: Values,
  draws: Values,
): void {
  // A multiplicative generator, in numbers small enough to need no allocation.
  for (let at = 0, state = 1; at < draws.length; at++) {
    state = (state * 2341) % 262_139;
    draws[at] = quantiles[state & (QUANTILES - 1)];
  }
}
