/** "1 row", "2 rows". `numeral` writes the count. */
export function counted(
  count: number,
  noun: string,
  numeral: (count: number) => string = String,
): string {
  return `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A whole percentage that is 100 only for the whole. */
export function wholePercent(share: number): string {
  return `${share < 1 ? Math.min(99, Math.round(100 * share)) : 100}%`;
}

/** A lower bound for showing to `digits` significant digits, which could otherwise round it up. */
export function roundedDown(bound: number, digits: number): number {
  const shown = Number(bound.toPrecision(digits));
  if (Number.isInteger(bound) || shown <= bound) return bound;
  return shown - 10 ** (Math.floor(Math.log10(bound)) - digits + 1);
}
