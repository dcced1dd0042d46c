import {
  createRandom,
  InputError,
  type Instance,
  type Meter,
  type RunOptions,
} from "@bicluster/core";
import { type Backend, checkBackend } from "@bicluster/lp";
import { type Cut, LEAST_VIOLATION, toCut } from "./cut.js";
import { exactCuts } from "./exact-separation.js";
import { bellows, grid, ladder, square } from "./families.js";
import type { CutFamily } from "./family.js";
import { growCuts } from "./heuristic-separation.js";
import { basesOf } from "./pattern.js";
import { toPoint } from "./point.js";
import { bestSquares } from "./squares.js";
import { weave } from "./weave.js";

export interface CutOptions extends Pick<RunOptions, "random"> {
  readonly backend: Backend;
  /** Default: ladder, bellows, grid and weave. Squares are always separated, and exactly. */
  readonly families?: readonly CutFamily[];
  /** The largest k. 2 leaves squares alone, the method of Pinheiro and others. Default 7. */
  readonly maxLevel?: number;
  /** `exact` solves a MIP for each family, level and orientation. Default `heuristic`. */
  readonly separation?: "heuristic" | "exact";
}

/** Finds cuts that `values` violate, given the LP's `active` ones. Unless stopped, it finds one if any square is violated. */
export type Separator = (
  values: Float64Array,
  active: readonly Cut[],
  meter: Meter,
) => Promise<Cut[]>;

export const DEFAULT_MAX_LEVEL = 7;

export function createSeparator({ rows, columns }: Instance, options: CutOptions): Separator {
  const {
    backend,
    families = [ladder, bellows, grid, weave],
    maxLevel = DEFAULT_MAX_LEVEL,
  } = options;
  const { separation = "heuristic", random = createRandom() } = options;
  checkBackend(backend);
  if (!Array.isArray(families) || !families.every((family) => typeof family?.name === "string")) {
    throw new InputError("families must be a list of cut families, such as [ladder, grid].");
  }
  if (!(maxLevel >= 2 && Math.floor(maxLevel) === maxLevel)) {
    throw new InputError(`The largest level is ${maxLevel}. Give a whole number from 2.`);
  }
  if (separation !== "heuristic" && separation !== "exact") {
    throw new InputError(`separation is "${separation}". Give heuristic or exact.`);
  }
  const [base] = basesOf(square, 2);
  const bases = families
    .flatMap((family) => basesOf(family, Math.min(maxLevel, rows, columns)))
    .filter(({ next }) => next);
  return async (values, active, meter) => {
    const point = toPoint(rows, columns, values);
    const squares = bestSquares(point, meter);
    const cuts = squares
      .filter(({ violation }) => violation >= LEAST_VIOLATION)
      .map(({ placement }) => toCut(base, placement, columns));
    if (separation === "heuristic") {
      return cuts.concat(growCuts(point, { bases, squares, active }, random, meter));
    }
    for (const { next } of bases) {
      for (let pattern = next; pattern && !meter.shouldStop(); pattern = pattern.next) {
        cuts.push(...(await exactCuts(point, pattern, backend, meter)));
      }
    }
    return cuts;
  };
}
