import { denseWeights, type Instance, narrowAndWide, type Side } from "@bicluster/core";
import { roundUp } from "@bicluster/core/kernels";
import type { PricingProblem } from "../pricer.js";
import { NO_BOUND } from "./subset-search.js";

/** An instance's weights on a 16-bit grid, one line for each narrow vertex. Plain data. */
export interface Grid {
  readonly narrow: Side;
  readonly wide: Side;
  readonly lanes: number;
  /** Grid steps in a weight of 1: a power of two, so scaling rounds nothing. */
  readonly scale: number;
  /** Rounded up, so that no value on the grid is too low. */
  readonly weight: Int16Array;
  readonly exactWeight: Float64Array;
  /** The sum of the positive grid weights in each lane. */
  readonly laneReach: Int32Array;
  /** The sum of the negative grid weights in each lane. */
  readonly laneDepth: Int32Array;
}

/** All that a search of subsets reads. */
export type GridLines = Pick<Grid, "narrow" | "wide" | "lanes" | "weight">;

const grids: WeakMap<Instance, Grid> = new WeakMap();

export function gridOf(instance: Instance): Grid {
  let grid = grids.get(instance);
  if (!grid) {
    grid = createGrid(instance);
    grids.set(instance, grid);
  }
  return grid;
}

function createGrid(instance: Instance): Grid {
  const [narrow, wide] = narrowAndWide(instance);
  const exactWeight = denseWeights(instance, narrow);
  // A lane holds some weights less a dual, and no dual need exceed the lane's positive weights.
  const ranges = new Float64Array(wide.count);
  exactWeight.forEach((value, at) => {
    ranges[at % wide.count] += Math.abs(value);
  });
  const widest = ranges.reduce((most, range) => Math.max(most, range), 0) || 1;
  const room = Math.min(32_767 - narrow.count, 2 ** 29 / wide.count);
  const scale = 2 ** Math.floor(Math.log2(room / widest));
  const lanes = Math.max(16, roundUp(wide.count, 8));
  const weight = new Int16Array(narrow.count * lanes);
  const laneReach = new Int32Array(lanes);
  const laneDepth = new Int32Array(lanes);
  for (let vertex = 0; vertex < narrow.count; vertex++) {
    for (let lane = 0; lane < wide.count; lane++) {
      const value = Math.ceil(exactWeight[vertex * wide.count + lane] * scale);
      weight[vertex * lanes + lane] = value;
      laneReach[lane] += Math.max(0, value);
      laneDepth[lane] += Math.min(0, value);
    }
  }
  return { narrow, wide, lanes, scale, weight, exactWeight, laneReach, laneDepth };
}

/** Duals on the grid, such that no reduced profit on it, with the `rebate`, is too low. */
export interface GridDuals {
  readonly narrow: Int32Array;
  readonly wide: Int16Array;
  /** What all columns gain alike, in grid steps. */
  readonly rebate: number;
}

/** The narrow side's duals add up to no more than this either way, so that values fit 31 bits. */
const MOST_PAID = 2 ** 28;

/**
 * With `rules`, every wide member may be charged `rent`, and a column refunded as much as it could
 * have paid. That brings the grid, where the wide side chooses freely, nearer to the size limits.
 */
export function gridDuals(
  grid: Grid,
  { duals, rules }: Pick<PricingProblem, "duals" | "rules">,
  rent: number = 0,
): GridDuals {
  const { narrow, wide, scale, laneReach, laneDepth } = grid;
  let rebate = -(rules?.toll ?? 0) * scale;
  if (rules && rent !== 0) rebate += rent * scale * (rent > 0 ? rules.wide.most : rules.wide.least);
  const onGrid = (dual: number, least: number, most: number): number => {
    const steps = Math.floor(dual * scale);
    rebate += Math.max(0, least - steps);
    return Math.max(least, Math.min(most, steps));
  };
  const limit = Math.floor(MOST_PAID / narrow.count);
  const prices = new Int32Array(narrow.count);
  for (let k = 0; k < narrow.count; k++) prices[k] = onGrid(duals[narrow.first + k], -limit, limit);
  const lanes = new Int16Array(grid.lanes);
  for (let k = 0; k < wide.count; k++) {
    const charge = rent * (rules?.count[wide.first + k] ?? 1);
    lanes[k] = onGrid(duals[wide.first + k] + charge, laneDepth[k], laneReach[k]);
  }
  // A rent is the one term that is rounded before it reaches the grid.
  return { narrow: prices, wide: lanes, rebate: Math.ceil(rebate) + (rent === 0 ? 0 : 1) };
}

/** The value on the grid that a subset exceeds if its reduced profit exceeds `least`. */
export function gridFloor(grid: Grid, { rebate }: GridDuals, least: number): number {
  return Math.max(1 - NO_BOUND, Math.min(NO_BOUND - 1, Math.floor(least * grid.scale) - rebate));
}
