import { ALONE, InputError, type Result } from "@bicluster/core";

/** Biclusters and the labels that they speak of. Every result is one. */
export type Grouping = Pick<Result, "rowLabels" | "columnLabels" | "biclusters">;

export type SideName = "rows" | "columns";

export const SIDES: readonly SideName[] = ["rows", "columns"];

export function labelsOf(source: Omit<Grouping, "biclusters">, side: SideName): readonly string[] {
  return side === "rows" ? source.rowLabels : source.columnLabels;
}

export function checkGrouping(grouping: Grouping): void {
  for (const field of ["rowLabels", "columnLabels", "biclusters"] as const) {
    if (!Array.isArray(grouping?.[field])) {
      throw new InputError(`The result has no list "${field}". Give a result of solve.`);
    }
  }
}

/** The bicluster of each member of a side, or `ALONE`. */
export function membership(grouping: Grouping, side: SideName): Int32Array {
  const groups = new Int32Array(labelsOf(grouping, side).length).fill(ALONE);
  grouping.biclusters.forEach((bicluster, at) => {
    if (!Array.isArray(bicluster?.[side])) {
      throw new InputError(`Bicluster ${at + 1} has no list "${side}". Give a result of solve.`);
    }
    for (const member of bicluster[side]) {
      if (!Number.isInteger(member) || groups[member] !== ALONE) {
        throw new InputError(
          `Bicluster ${at + 1} lists ${member} among its ${side}, which has no label or is listed twice. Give a result of solve.`,
        );
      }
      groups[member] = at;
    }
  });
  return groups;
}
