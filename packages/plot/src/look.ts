import type { Dataset } from "@bicluster/core";
import type { SideName, Words } from "@bicluster/insight";
import type { Strip } from "./strips.js";
import type { Values } from "./value-scale.js";

export type { SideName };
export type Sides<Value> = Readonly<Record<SideName, Value>>;
export const SIDES: readonly SideName[] = ["rows", "columns"];

/** A data set or a result. */
export type Labels = Pick<Dataset, "rowLabels" | "columnLabels">;

/** How one data set is drawn, whatever its biclusters. `lookOf` chooses it. */
export interface Look extends Sides<SideLook> {
  /** `edits` colours what a solution changes, `network` the edges alone, and `heat-map` values. */
  readonly style: "edits" | "network" | "heat-map";
  /** Absent where the table holds no more than its edges say. */
  readonly values?: Values;
  readonly hasMissing: boolean;
  readonly words: Words;
  /** 1 for each row that a filter left out. Such rows are not drawn. */
  readonly setAside?: Uint8Array;
}

export interface SideLook {
  readonly noun: string;
  /** Gene symbols or sample titles where the file has them, and else the labels. */
  readonly names: readonly string[];
  /** False for serial numbers, such as those of baskets, which tell a reader nothing. */
  readonly hasTellingNames: boolean;
  readonly namesAreLabels: boolean;
  /** True where the labels repeat, as "ALL" and "AML" do, and the first strip shows them. */
  readonly namesAreClasses: boolean;
  readonly strips: readonly Strip[];
}

/** A side as the look has it, or as its bare labels give it. */
export function sideOf(side: SideName, labels: Labels, look: Look | undefined): SideLook {
  if (look) return look[side];
  const [noun, names] =
    side === "rows" ? ["row", labels.rowLabels] : ["column", labels.columnLabels];
  return {
    noun,
    names,
    hasTellingNames: false,
    namesAreLabels: true,
    namesAreClasses: false,
    strips: [],
  };
}

/** Whether a side has names or classes that are worth a caption. */
export function isTelling({ hasTellingNames, strips }: SideLook): boolean {
  return hasTellingNames || strips.length > 0;
}
