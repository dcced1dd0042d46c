import { ALONE } from "@bicluster/core";
import type { Scene } from "./scene.js";

/** A row or a column, as the page speaks of it. */
export interface Member {
  readonly side: "rows" | "columns";
  /** Its place within its side. */
  readonly index: number;
  readonly noun: string;
  /** Its symbol or title, with its label too where that differs. */
  readonly name: string;
  /** "bicluster 3", or "no bicluster". */
  readonly home: string;
}

export function memberOf({ dataset, look, solved }: Scene, vertex: number): Member {
  const { rows } = dataset.instance;
  const [side, index] =
    vertex < rows ? (["rows", vertex] as const) : (["columns", vertex - rows] as const);
  const label = (side === "rows" ? dataset.rowLabels : dataset.columnLabels)[index];
  const { noun, names } = look[side];
  const block = solved?.findings[side].bicluster[index] ?? ALONE;
  const { bicluster } = look.words;
  const name = names[index] === label ? label : `${names[index]} (${label})`;
  return {
    side,
    index,
    noun,
    name,
    home: block === ALONE ? `no ${bicluster}` : `${bicluster} ${block + 1}`,
  };
}
