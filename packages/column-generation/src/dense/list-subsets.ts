import { Meter, type Task } from "@bicluster/core";
import type { PricingProblem } from "../pricer.js";
import type { Terms } from "../subset-valuer.js";
import { type Grid, gridFloor } from "./grid.js";
import { gridValuer } from "./grid-valuer.js";
import { bitsOf } from "./masks.js";
import { planSearch } from "./plan-search.js";
import { rentedDuals } from "./rent.js";
import { NO_BOUND, type SearchPlan, type SearchRange, SubsetSearch } from "./subset-search.js";

export interface Listing {
  /** Two words for each subset. */
  readonly masks: Int32Array;
  /** False if the list was cut off, or the search stopped. */
  readonly complete: boolean;
}

export interface ListRequest {
  /** Subsets are wanted whose best column has a reduced profit above this. */
  readonly least: number;
  /** The search gives up at more subsets than this. */
  readonly most: number;
  /** Whether to keep what passes on the grid, unchecked: a few more subsets, much sooner. */
  readonly rough?: boolean;
}

interface SubtreeInput extends ListRequest {
  readonly plan: SearchPlan;
  readonly wideDuals: Int16Array;
  readonly range: SearchRange;
  readonly floor: number;
  readonly grid: Grid;
  readonly terms: Terms;
}

/** @internal One subtree of the exact pricer's search, for a worker to run. */
export const pricingTask: Task<SubtreeInput, Listing> = {
  name: "price-subtree",
  run({ plan, wideDuals, range, floor, grid, terms, least, most, rough }, { stop }): Listing {
    const meter = new Meter(stop);
    const search = new SubsetSearch(plan, meter);
    const valuer = gridValuer(grid, terms);
    const masks: number[] = [];
    search.run(wideDuals, range, floor, (low, high) => {
      if (rough || valuer.reducedProfit(bitsOf(low, high), meter) > least) masks.push(low, high);
      return masks.length > 2 * most ? NO_BOUND : floor;
    });
    search.release();
    const complete = masks.length <= 2 * most && !meter.stoppedBy;
    meter.shouldStop();
    return { masks: Int32Array.from(masks), complete };
  },
};

/** A search is split into 2⁷ subtrees from this many vertices on, whatever the thread count. */
const SPLIT_DEPTH = 7;
const LEAST_SPLIT = 31;
/** Subtrees run in waves, so that a list that is full, or a work limit, ends the search early. */
const WAVE = 32;

/** Lists subsets of the narrow side. */
export async function listSubsets(
  problem: PricingProblem,
  grid: Grid,
  request: ListRequest,
): Promise<Listing> {
  const { meter, workers, apart, rules } = problem;
  const { least, most } = request;
  const duals = rentedDuals(grid, problem);
  const floor = gridFloor(grid, duals, least);
  const mostMembers = Math.min(grid.narrow.count, rules?.narrow.most ?? Infinity);
  const plan = planSearch({ grid, duals, apart, mostMembers, floor }, meter);
  const fixed = grid.narrow.count < LEAST_SPLIT ? 0 : SPLIT_DEPTH;
  const terms = { duals: problem.duals, rules };
  const shared = { ...request, plan, wideDuals: duals.wide, floor, grid, terms };
  const listings: Listing[] = [];
  let found = 0;
  let complete = true;
  for (let first = 0; first < 2 ** fixed && complete; first += WAVE) {
    const count = Math.min(WAVE, 2 ** fixed);
    const jobs = Array.from({ length: count }, (_, job) => ({
      input: {
        ...shared,
        range: { from: 0, fixed, choices: first + job },
        most: fixed ? Math.ceil(most / 4) : most,
      },
      work: meter.workLeft / count,
    }));
    const wave = fixed
      ? await workers.map(pricingTask, jobs, meter)
      : [await pricingTask.run(jobs[0].input, { stop: meter.nested() })];
    listings.push(...wave);
    for (const listing of wave) found += listing.masks.length / 2;
    complete = found <= most && wave.every((listing) => listing.complete) && !meter.shouldStop();
  }
  const masks = new Int32Array(2 * found);
  listings.reduce((at, listing) => {
    masks.set(listing.masks, at);
    return at + listing.masks.length;
  }, 0);
  return { masks, complete };
}
