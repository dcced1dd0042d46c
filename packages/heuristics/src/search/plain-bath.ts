import type { Instance } from "@bicluster/core";
import { nextState } from "./gumbel.js";
import {
  BEST_PROFIT,
  COLUMN_MOVES,
  type HeatBath,
  type Lanes,
  PROFIT,
  ROW_MOVES,
} from "./heat-bath.js";

interface Tables extends Pick<HeatBath, "gain" | "label" | "best" | "counters"> {
  readonly weight: Int16Array;
  readonly gumbel: Int16Array;
  readonly noise: Int16Array;
  /** Where each block's draws begin in `noise`. */
  readonly offsets: Int32Array;
}

/** Takes the same steps as the SIMD kernel, one lane at a time. */
export function plainLoops(
  instance: Instance,
  lanes: Lanes,
  tables: Tables,
): Pick<HeatBath, "settle" | "sweep"> {
  const { rows, columns } = instance;
  const { rowLanes, columnLanes, stride, draws } = lanes;
  const sides = [
    { count: rows, first: 0, padded: rowLanes, weightAt: 0, moves: ROW_MOVES },
    {
      count: columns,
      first: rowLanes,
      padded: columnLanes,
      weightAt: rows * columnLanes,
      moves: COLUMN_MOVES,
    },
  ];
  const { weight, gain, label, best, gumbel, noise, offsets, counters } = tables;

  function transfer(side: number, vertex: number, from: number, to: number): void {
    const { first, padded, count } = sides[1 - side];
    const line = sides[side].weightAt + vertex * padded;
    for (let lane = 0; lane < count; lane++) {
      gain[from * stride + first + lane] -= weight[line + lane];
      gain[to * stride + first + lane] += weight[line + lane];
    }
  }

  function resample(side: number, blocks: number): void {
    const { first, count, moves } = sides[side];
    for (let vertex = 0; vertex < count; vertex++) {
      const lane = first + vertex;
      let highest = noise[offsets[0] + vertex];
      let to = 0;
      for (let block = 1; block < blocks; block++) {
        const score = Math.min(
          32_767,
          gain[block * stride + lane] + noise[offsets[block] + vertex],
        );
        if (score <= highest) continue;
        highest = score;
        to = block;
      }
      const from = label[lane];
      if (to === from) continue;
      counters[PROFIT] += (to && gain[to * stride + lane]) - (from && gain[from * stride + lane]);
      counters[moves]++;
      label[lane] = to;
      transfer(side, vertex, from, to);
    }
  }

  function settle(): void {
    sides.forEach(({ first, count }, side) => {
      for (let vertex = 0; vertex < count; vertex++)
        transfer(side, vertex, 0, label[first + vertex]);
    });
  }

  function scaleNoise(factor: number): void {
    for (let at = 0; at < draws; at++) noise[at] = (gumbel[at] * factor + 0x4000) >> 15;
  }

  function sweep(count: number, blocks: number, factor: number, firstSeed: number): void {
    let seed = firstSeed;
    counters[ROW_MOVES] = counters[COLUMN_MOVES] = 0;
    scaleNoise(factor);
    for (let half = 0; half < 2 * count; half++) {
      for (let block = 0; block < blocks; block++) {
        seed = nextState(seed);
        offsets[block] = seed >>> 20;
      }
      resample(half & 1, blocks);
      if (counters[PROFIT] <= counters[BEST_PROFIT]) continue;
      counters[BEST_PROFIT] = counters[PROFIT];
      for (let lane = 0; lane < stride; lane++) best[lane] = label[lane] - 1;
    }
  }

  return { settle, sweep };
}
