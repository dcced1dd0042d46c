import type { Rules, WeighOptions } from "@bicluster/core";
import type { Profile } from "./profile.js";

/** The options of `analyse` that a preset can set. */
export interface PresetOptions extends WeighOptions {
  readonly rules?: Rules<string>;
  readonly resolution?: number;
  readonly workLimit?: number;
  readonly order?: "size";
}

export interface Recipe {
  readonly options: PresetOptions;
  /** Whether the table has counts or amounts that only `weighted` would use. */
  readonly ignoresAmounts?: boolean;
  /** The option to raise while fewer biclusters arise than were asked for, and its values. */
  readonly ladder?: { readonly option: "threshold" | "resolution"; readonly values: number[] };
}

/** Logarithms of intensities and counts stay under this, or else lie evenly about their mean. */
const LARGEST_LOGARITHM = 25;
/** Raw values reach this many times further above their mean than below it. */
const RAW_SKEW = 2;
/** Most genes are noise in any one study. A few hundred steady the answer; thousands blur it. */
const VARIABLE_SHARE = 0.1;
const FEWEST_ROWS = 400;
const MOST_ROWS = 1000;
/** Under a second. The groups settle long before, and a proof is out of reach for most tables. */
const EXPRESSION_WORK = 2e8;
const WORK_PER_CELL = 1000;
/** In standard deviations. A higher one gives more groups, and leaves more samples alone. */
const THRESHOLDS = [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.25, 1.5, 2];
const RESOLUTIONS = [1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5, 6, 8, 12, 16, 24, 32, 48, 64];

export function expression(profile: Profile): Recipe {
  const { rows, columns, least, greatest } = profile;
  const mean = profile.mean();
  const looksRaw = greatest > LARGEST_LOGARITHM && greatest - mean > RAW_SKEW * (mean - least);
  const takesLog = looksRaw && least >= 0;
  const topRows = Math.min(MOST_ROWS, Math.max(FEWEST_ROWS, Math.ceil(VARIABLE_SHARE * rows)));
  return {
    options: {
      ...(takesLog && { transform: "log" }),
      ...(topRows < rows && { topRows }),
      center: "both",
      // Raw values with no logarithm would leave the answer to the brightest few rows.
      scale: looksRaw && !takesLog ? "rows" : "all",
      weighted: true,
      workLimit: Math.max(EXPRESSION_WORK, WORK_PER_CELL * Math.min(rows, topRows) * columns),
    },
    ladder: { option: "threshold", values: THRESHOLDS },
  };
}

export function network({ marksPresence, least, signsOnly }: Profile): Recipe {
  // Where nearly every pair is linked, only the amounts tell the groups apart.
  const weighted = !marksPresence && least >= 0;
  return {
    options: { objective: "modularity", ...(weighted && { weighted }) },
    ignoresAmounts: marksPresence && !signsOnly,
    ladder: { option: "resolution", values: RESOLUTIONS },
  };
}

export function cells(): Recipe {
  return {
    options: { objective: "efficacy", rules: { minRows: 2, minColumns: 2, assignAll: true } },
  };
}
