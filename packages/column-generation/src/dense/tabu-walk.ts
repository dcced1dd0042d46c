import type { PricingProblem } from "../pricer.js";
import { rivalsOf } from "../rivals.js";
import { type Grid, type GridDuals, gridFloor } from "./grid.js";
import { allocate, plainKernel } from "./subset-kernel.js";

export interface TabuWalker {
  /** Calls `found` with each subset on the way whose value on the grid, with the rebate, is positive. */
  walk(
    start: readonly number[],
    steps: number,
    found: (low: number, high: number, value: number) => void,
  ): void;
  release(): void;
}

/** Tabu search over subsets of the narrow side, each with its best wide vertices. */
export function tabuWalker(
  grid: Grid,
  prices: GridDuals,
  { apart, rules, meter, random }: PricingProblem,
): TabuWalker {
  const { narrow, lanes } = grid;
  const { count } = narrow;
  const floor = gridFloor(grid, prices, 0);
  const most = rules?.narrow.most ?? count;
  const { arrays, simd, release } = allocate({
    state: [Int16Array, lanes],
    // A member's line and price are negated, so that adding them always flips the vertex.
    lines: [Int16Array, count * lanes],
    values: [Int32Array, count],
  });
  const { state, lines, values } = arrays;
  const kernel = simd ?? plainKernel(state.buffer);
  const [stateAt, linesAt, valuesAt] = [state.byteOffset, lines.byteOffset, values.byteOffset];
  const rivals = rivalsOf(apart, narrow);
  const price = new Int32Array(count);
  const blocked = new Int32Array(count);
  const tabuUntil = new Int32Array(count);
  const mask = new Int32Array(2);
  let paid = 0;
  let members = 0;
  const holds = (vertex: number): number => (mask[vertex >> 5] >> vertex) & 1;

  function flip(vertex: number): void {
    for (let lane = 0, at = vertex * lanes; lane < lanes; lane++, at++) {
      state[lane] += lines[at];
      lines[at] = -lines[at];
    }
    const sign = 1 - 2 * holds(vertex);
    mask[vertex >> 5] ^= 1 << vertex;
    members += sign;
    paid += price[vertex];
    price[vertex] = -price[vertex];
    for (let at = 0; at < rivals[vertex].length; at++) blocked[rivals[vertex][at]] += sign;
  }

  return {
    release,
    walk(start, steps, found) {
      lines.set(grid.weight);
      price.set(prices.narrow);
      for (let lane = 0; lane < lanes; lane++) state[lane] = -prices.wide[lane];
      for (const array of [mask, blocked, tabuUntil]) array.fill(0);
      paid = members = 0;
      for (const vertex of start) if (blocked[vertex] === 0 && members < most) flip(vertex);
      let best = -paid;
      for (let lane = 0; lane < lanes; lane++) best += Math.max(0, state[lane]);
      if (best > floor) found(mask[0], mask[1], best + prices.rebate);
      // Small subsets all have values near zero, which would draw every walk down to them.
      const fewest = Math.max(1, (members * 2) >> 2);
      for (let step = 1; step <= steps; step++) {
        kernel.flips(stateAt, linesAt, count, valuesAt, 2 * lanes);
        let choice = -1;
        let choiceValue = -(2 ** 30);
        for (let vertex = 0; vertex < count; vertex++) {
          const value = values[vertex] - paid - price[vertex];
          if (value <= choiceValue || blocked[vertex] > 0) continue;
          if (holds(vertex) ? members <= fewest : members >= most) continue;
          if (tabuUntil[vertex] > step && value <= best) continue;
          choice = vertex;
          choiceValue = value;
        }
        if (choice < 0) continue;
        flip(choice);
        tabuUntil[choice] = step + 3 + random.below(2 + (count >> 2));
        best = Math.max(best, choiceValue);
        if (choiceValue > floor) found(mask[0], mask[1], choiceValue + prices.rebate);
      }
      meter.spend(300 + (steps + start.length) * (30 + lanes + count * (2 + lanes / 14)));
    },
  };
}
