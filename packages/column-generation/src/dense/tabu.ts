import type { Pricing, PricingProblem } from "../pricer.js";
import { gridOf } from "./grid.js";
import { gridValuer } from "./grid-valuer.js";
import { bitsOf } from "./masks.js";
import { rentedDuals } from "./rent.js";
import { tabuWalker } from "./tabu-walk.js";

/** The effort grows by this factor until a round finds something. */
const GROWTH = 4;
const MOST_EFFORT = 64;
const WALK_STEPS = 12;

/**
 * Walks from every active column and from random subsets of every size, and gives each walk's
 * best column. It tries harder on a wider side, where exact pricing would cost more.
 */
export function tabuPricing(problem: PricingProblem): Pricing {
  const { instance, active, meter, random } = problem;
  const grid = gridOf(instance);
  const { first, end, count } = grid.narrow;
  const walker = tabuWalker(grid, rentedDuals(grid, problem), problem);
  const valuer = gridValuer(grid, problem);
  const leastGain = 1e-3 / grid.scale;
  const seen = new Set<number>();
  const columns: number[][] = [];

  function walkFrom(start: readonly number[], steps: number): void {
    let best = { members: [] as number[], reduced: leastGain };
    const met: number[] = [];
    walker.walk(start, steps, (low, high, value) => met.push(low, high, value));
    // The grid flatters a little, so the best in exact weights need not be the best on it.
    for (let at = met.length - 3; at >= 0; at -= 3) {
      const key = met[at] + 2 ** 32 * (met[at + 1] % 2_097_143);
      if (met[at + 2] <= best.reduced * grid.scale || seen.has(key)) continue;
      seen.add(key);
      const members = bitsOf(met[at], met[at + 1]);
      const reduced = valuer.reducedProfit(members, meter);
      if (reduced > best.reduced) best = { members, reduced };
    }
    if (best.members.length > 0) columns.push(valuer.column(best.members, meter));
  }

  for (const column of active) {
    walkFrom(
      column.filter((v) => v >= first && v < end).map((v) => v - first),
      WALK_STEPS,
    );
  }
  const mostEffort = Math.min(MOST_EFFORT, 2 ** ((count - 20) / 3));
  for (
    let effort = 1;
    effort === 1 || (effort <= mostEffort && columns.length === 0);
    effort *= GROWTH
  ) {
    for (let walk = 0; walk < count * Math.sqrt(effort) && !meter.stoppedBy; walk++) {
      const density = walk === 0 ? 1 : random.float() ** 2;
      const start = [walk % count];
      for (let vertex = 0; vertex < count; vertex++) {
        if (vertex !== start[0] && random.float() < density) start.push(vertex);
      }
      walkFrom(start, Math.sqrt(effort) * (WALK_STEPS + (start.length >> 1)));
    }
  }
  walker.release();
  return { columns };
}
