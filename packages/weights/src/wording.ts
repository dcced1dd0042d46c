import type { Table } from "@bicluster/core";
import { counted as countedWith } from "@bicluster/core/internal";

/** @internal 12,345, without the start-up cost of `Intl`. */
export function grouped(count: number): string {
  return `${count}`.replace(/\B(?=(\d{3})+$)/g, ",");
}

/** @internal "1 row", "12,345 rows". */
export function counted(count: number, noun: string): string {
  return countedWith(count, noun, grouped);
}

/** @internal A piece of the user's text, short and with its control characters escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export function placeOf({ rowLabels, columnLabels }: Table, row: number, column: number): string {
  return `Row ${quoted(rowLabels[row])}, column ${quoted(columnLabels[column])}`;
}
