import type { Instance } from "@bicluster/core";
import { drawGumbel, nextState } from "./gumbel.js";
import {
  BEST_PROFIT,
  COLUMN_MOVES,
  fillWeights,
  GUMBEL_SCALE,
  type HeatBath,
  type Lanes,
  PROFIT,
  ROW_MOVES,
} from "./heat-bath.js";

/** Takes the same steps as the SIMD kernel, one lane at a time. */
export function plainBath(instance: Instance, lanes: Lanes, scale: number): HeatBath {
  const { rows, columns } = instance;
  const { rowLanes, columnLanes, stride, capacity, draws } = lanes;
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
  const weight = new Int16Array(rows * columnLanes + columns * rowLanes);
  const gain = new Int16Array(capacity * stride);
  const label = new Int16Array(stride);
  const best = new Int16Array(stride);
  const gumbel = drawGumbel(new Int16Array(draws), GUMBEL_SCALE);
  const noise = new Int16Array(draws);
  const offsets = new Int32Array(capacity);
  const counters = new Int32Array(4);
  fillWeights(weight, instance, scale);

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

  function sweep(
    count: number,
    blocks: number,
    factor: number,
    fall: number,
    firstSeed: number,
  ): void {
    let seed = firstSeed;
    counters[ROW_MOVES] = counters[COLUMN_MOVES] = 0;
    for (let half = 0; half < 2 * count; half++) {
      if (half === 0 || (fall > 0 && (half & 1) === 0)) scaleNoise(factor - fall * (half >> 1));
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

  return { gain, label, best, counters, settle, sweep, release: () => {} };
}
