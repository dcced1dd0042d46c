import { flagsFor } from "@bicluster/insight";
import type { TableReading } from "@bicluster/io";
import type { AnalyseOptions } from "@bicluster/runner";
import { tellOnce, warn } from "./terminal.js";

type Narrator = Required<Pick<AnalyseOptions, "onPlan" | "onWeighed">>;

/** Says on standard error what a preset stands for, and how the file became edges. */
export function narrator({ origin, warnings }: TableReading, quiet?: boolean): Narrator {
  const note = quiet ? () => {} : tellOnce;
  return {
    onPlan({ name, reason, options, ignoresAmounts }) {
      const flags = flagsFor(options) || "nothing beyond the options given";
      if (reason) note(`--preset auto chose ${name ?? "none"}, because ${reason}.`);
      note(`${reason ? "It" : `--preset ${name}`} stands for ${flags}`);
      if (ignoresAmounts)
        note("Every link counts alike. Add --weighted to weigh each by its value.");
    },
    onWeighed(weighed) {
      note(`${origin}: ${weighed.description}.`);
      [...warnings, ...weighed.warnings].forEach(warn);
    },
  };
}
