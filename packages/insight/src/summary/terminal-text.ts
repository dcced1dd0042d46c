// Without `Intl`, whose start alone takes longer than reading and solving a small file.

/** @internal Like `figure`, it writes no separator of thousands. */
export { counted as plural } from "@bicluster/core/internal";

/** The significant digits that are shown of a number that is not whole. */
export const DIGITS = 7;

/** @internal */
export function figure(value: number): string {
  return `${Number.isInteger(value) ? value : Number(value.toPrecision(DIGITS))}`;
}

/** @internal Labels come from files, and a control character in one could command the terminal. */
export function printable(text: string): string {
  return text.replace(/[\t\n]/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}
