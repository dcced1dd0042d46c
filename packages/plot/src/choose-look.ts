import type { Dataset, Result } from "@bicluster/core";
import { describeSide, wordsFor } from "@bicluster/insight";
import { checkChoice, checkDataset } from "./checks.js";
import type { Look, SideLook } from "./look.js";
import { stripOf } from "./strips.js";
import { valuesOf } from "./table-values.js";

export interface LookOptions extends Partial<Pick<Result, "objective" | "preset">> {
  /** `edits` draws edges and edits alone, even where there are values to show. */
  readonly colours?: "values" | "edits";
}

const MOST_STRIPS = 3;
const SAMPLED_NAMES = 200;

/** Chooses how to draw a data set: by what its values are, and by the question asked of them. */
export function lookOf(dataset: Dataset, options: LookOptions = {}): Look {
  checkDataset(dataset);
  const { objective, preset, colours = "values" } = options ?? {};
  checkChoice("colours", colours, ["values", "edits"]);
  const words = wordsFor({ preset });
  const values = colours === "values" ? valuesOf(dataset) : undefined;
  let colourCount = 0;
  // Columns are most often the samples, whose classes get the clearest colours.
  const [columns, rows] = (["columns", "rows"] as const).map((side): SideLook => {
    const { names, classes } = describeSide(dataset, side);
    // The finest classes come first, since they are the ones that get named and sorted by.
    const shown = classes
      .map((each) => ({ ...each, count: new Set(each.values).size }))
      .sort((one, other) => other.count - one.count)
      .slice(0, MOST_STRIPS);
    const strips = shown.map(({ name, values }) => {
      const strip = stripOf(name, values, colourCount);
      colourCount += strip.classes.length;
      return strip;
    });
    const namesAreLabels = names === (side === "rows" ? dataset.rowLabels : dataset.columnLabels);
    const namesAreClasses = shown[0]?.values === names;
    return {
      noun: words[side],
      names,
      hasTellingNames: !areSerial(names),
      namesAreLabels,
      namesAreClasses,
      strips,
    };
  });
  const plain = objective === "modularity" ? "network" : "edits";
  const style = values?.kind === "measurements" ? "heat-map" : plain;
  return {
    style,
    values,
    hasMissing: dataset.missing > 0,
    words,
    setAside: dataset.setAside,
    rows,
    columns,
  };
}

/** "17", "GSM1021" or "Home 03": one stem, and a number. */
function areSerial(names: readonly string[]): boolean {
  const stems = names.slice(0, SAMPLED_NAMES).map((name) => /^(\D{0,20})\d+$/.exec(name)?.[1]);
  return stems.every((stem) => stem !== undefined && stem === stems[0]);
}
