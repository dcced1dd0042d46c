import type { LpStatus } from "@bicluster/lp";
import type { Highs, Model, OptionValue } from "highs";

export const NO_ITERATION_LIMIT: number = 2 ** 31 - 1;

/** One native HiGHS object, which remembers its options so as not to set them again. */
export class Session {
  readonly highs: Highs;
  readonly native: Model;
  readonly #options = new Map<string, OptionValue>();

  constructor(highs: Highs) {
    this.highs = highs;
    this.native = highs.createModel();
    this.native.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });
  }

  set(option: string, value: OptionValue): void {
    if (this.#options.get(option) === value) return;
    this.native.options.set(option, value);
    this.#options.set(option, value);
  }

  info(name: string): number {
    return Number(this.native.info.get(name));
  }

  /** The work of one simplex iteration, fitted to measured nanoseconds. */
  iterationWork(): number {
    const { numRows, numCols, numNonzeros } = this.native.getDimensions();
    // The basis' factors fill in, unless the model is very sparse.
    const fill = Math.min(Math.min(numRows, numCols) ** 2, 10 * numNonzeros);
    return 3000 + 60 * numRows + 10 * numCols + 2 * numNonzeros + fill;
  }

  /** Runs the solver. Its own errors, which are numerical, come back as `failed`. */
  run(callbacks?: Parameters<Model["run"]>[0]): LpStatus {
    const codes = this.highs.constants.modelStatus;
    try {
      switch (this.native.run(callbacks).modelStatus) {
        case codes.optimal:
          return "optimal";
        case codes.infeasible:
          return "infeasible";
        case codes.unbounded:
          return "unbounded";
        case codes.timeLimit:
        case codes.iterationLimit:
        case codes.interrupted:
          return "stopped";
        default:
          return "failed";
      }
    } catch (error) {
      if (error instanceof this.highs.errors.HighsError) return "failed";
      throw error;
    }
  }
}
