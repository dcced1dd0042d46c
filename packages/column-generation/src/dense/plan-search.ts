import type { Meter } from "@bicluster/core";
import type { VertexPair } from "../pricer.js";
import { branchingOrder } from "./branching-order.js";
import type { GridDuals, GridLines } from "./grid.js";
import { bitsOf } from "./masks.js";
import { NO_BOUND, type SearchPlan, SubsetSearch } from "./subset-search.js";
import { SurvivorSampler } from "./survivor-sampler.js";

export interface PlanRequest {
  readonly grid: GridLines;
  readonly duals: Omit<GridDuals, "rebate">;
  readonly apart: readonly VertexPair[];
  readonly mostMembers: number;
  /** The value that subsets will have to exceed. */
  readonly floor: number;
}

/** The top of the tree is small enough to go without a bound. */
const UNBOUNDED_DEPTHS = 11;
/** More lanes than this make the search no harder to tune. */
const TUNED_LANES = 200;
const MOST_ROUNDS = 60;
const SAMPLES_PER_ROUND = 30;
/** In mean weights: the first subgradient step, and how far a sample may miss the floor. */
const STEP = 0.2;
const SOFTNESS = 2;
/**
 * Before tuning, a lift takes this share of a new vertex's weight. It also grows as a random sum
 * does, by so many mean weights times the root of the number of undecided vertices.
 */
const FIRST_SHARE = 0.4;
const SPREAD = 0.45;
const LEAST_RISE = 0.1;

/**
 * Finds the lifts from the leaves up, each depth with the help of those below, as in Russian doll
 * search. Any lifts are valid. Subgradient steps lower the bound of the subsets that it fails to
 * prune: a lane's lift costs them as often as the lane is active, and saves on `extra`.
 */
export function planSearch(request: PlanRequest, meter: Meter): SearchPlan {
  const { grid, duals, floor } = request;
  const { lanes, weight, narrow, wide } = grid;
  const meanWeight =
    weight.reduce((sum, value) => sum + Math.abs(value), 0) / (narrow.count * wide.count);
  const plan = unboundedPlan(request, branchingOrder(grid, duals.narrow, meanWeight));
  const search = new SubsetSearch(plan, meter);
  meter.spend((lanes * narrow.count ** 2) / 2);
  const sampler = new SurvivorSampler(plan, duals.wide, SOFTNESS * meanWeight);
  const share = new Float64Array(lanes).fill(0.45);
  const lift = new Float64Array(lanes);
  const reach = new Int32Array(lanes);
  const trial = new Int16Array(lanes);
  // More tuning than this saves less search than it costs, and runs on one thread.
  const workPerDepth =
    Math.min(lanes, TUNED_LANES) * 2 ** Math.min(narrow.count - 13, narrow.count / 8 + 8.5);

  /** The best subset of the vertices from `depth` on, with the trial lifts as duals. */
  function bestSuffix(depth: number): { members: number[]; extra: number } {
    const best = { members: [] as number[], extra: 0 };
    search.run(trial, { from: depth }, 0, (low, high, value) => {
      best.members = bitsOf(low, high);
      best.extra = value;
      return value;
    });
    return best;
  }

  function tune(depth: number): Int16Array {
    const bestLift = new Int16Array(lanes);
    const end = meter.work + workPerDepth;
    for (let round = 1; round <= MOST_ROUNDS && meter.work < end; round++) {
      // Within these limits no lane overflows.
      for (let lane = 0; lane < lanes; lane++)
        trial[lane] = lift[lane] = Math.max(0, Math.min(reach[lane], lift[lane]));
      const { members, extra } = bestSuffix(depth);
      if (meter.spend(1000 + 6 * SAMPLES_PER_ROUND * lanes)) break;
      const sampled = sampler.activeShares(depth, trial, floor - extra, SAMPLES_PER_ROUND);
      let change = extra - plan.extra[depth];
      for (let lane = 0; lane < wide.count; lane++) {
        share[lane] += 0.1 * (sampled[lane] - share[lane]);
        change += share[lane] * (trial[lane] - bestLift[lane]);
        const gain = members.reduce(
          (sum, member) => sum + weight[member * lanes + lane],
          -trial[lane],
        );
        lift[lane] += ((STEP * meanWeight) / Math.sqrt(round)) * (Number(gain > 0) - share[lane]);
      }
      if (change >= 0) continue;
      bestLift.set(trial);
      plan.extra[depth] = extra;
    }
    return bestLift;
  }

  for (let depth = narrow.count - 1; depth >= UNBOUNDED_DEPTHS && !meter.stoppedBy; depth--) {
    const undecided = narrow.count - depth;
    const rise = Math.max(LEAST_RISE, SPREAD * (Math.sqrt(undecided) - Math.sqrt(undecided - 1)));
    for (let lane = 0; lane < wide.count; lane++) {
      const added = weight[plan.order[depth] * lanes + lane];
      reach[lane] += Math.max(0, added);
      lift[lane] = plan.lift[(depth + 1) * lanes + lane] + FIRST_SHARE * added + rise * meanWeight;
    }
    search.refresh(depth);
    plan.lift.set(tune(depth), depth * lanes);
    search.refresh(depth);
  }
  search.release();
  return plan;
}

function unboundedPlan(
  { grid, duals, apart, mostMembers }: PlanRequest,
  order: Int32Array,
): SearchPlan {
  const { lanes, weight } = grid;
  const { first, count } = grid.narrow;
  const clashes = new Int32Array(2 * count);
  for (const pair of apart) {
    const [u, v] = pair.map((vertex) => vertex - first);
    clashes[2 * u + (v >> 5)] |= 1 << v;
    clashes[2 * v + (u >> 5)] |= 1 << u;
  }
  return {
    lanes,
    order,
    weight,
    price: duals.narrow,
    clashes,
    mostMembers,
    lift: new Int16Array((count + 1) * lanes),
    extra: new Int32Array(count + 1).fill(NO_BOUND, 0, count),
  };
}
