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
