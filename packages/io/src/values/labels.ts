import { type Labels, numberedLabels } from "@bicluster/core";

export function numbered(rows: number, columns: number): Labels {
  return { rowLabels: numberedLabels(rows), columnLabels: numberedLabels(columns) };
}

/** Composed accents, so that a name is the same from any system. */
export function toLabel(cell: string): string {
  // The detour makes a copy: a slice would keep its whole block of text alive.
  return ` ${cell.trim().normalize()}`.slice(1);
}
