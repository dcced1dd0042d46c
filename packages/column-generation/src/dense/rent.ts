import type { PricingProblem } from "../pricer.js";
import { type Grid, type GridDuals, gridDuals } from "./grid.js";
import { tabuWalker } from "./tabu-walk.js";

/** In mean weights. */
const RENTS = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6];
const TRIAL_WALKS = 4;
const TRIAL_STEPS = 16;

/**
 * Duals on the grid, with the rent under which it flatters least. Any rent is valid, and the best
 * value is convex in it, so rents are tried away from zero until short walks see that value rise.
 */
export function rentedDuals(grid: Grid, problem: PricingProblem): GridDuals {
  const { narrow, wide, exactWeight } = grid;
  const free = gridDuals(grid, problem);
  const limits = problem.rules?.wide;
  if (!limits || (limits.least <= 2 && limits.most >= wide.count)) return free;
  const meanWeight = exactWeight.reduce((sum, w) => sum + Math.abs(w), 0) / exactWeight.length;
  const everyone = Array.from({ length: narrow.count }, (_, vertex) => vertex);
  const peak = (prices: GridDuals): number => {
    const walker = tabuWalker(grid, prices, problem);
    let best = 0;
    for (let walk = 0; walk < TRIAL_WALKS; walk++) {
      const start = everyone.filter((vertex) => vertex % (walk + 2) === walk);
      walker.walk(start, TRIAL_STEPS, (_low, _high, value) => {
        best = Math.max(best, value);
      });
    }
    walker.release();
    return best;
  };
  let best = { prices: free, peak: peak(free) };
  for (const sign of limits.most < wide.count ? [1, -1] : [-1]) {
    for (const rent of RENTS) {
      const prices = gridDuals(grid, problem, sign * rent * meanWeight);
      const trial = { prices, peak: peak(prices) };
      if (trial.peak >= best.peak) break;
      best = trial;
    }
  }
  return best.prices;
}
