import type { Instance } from "@bicluster/core";
import { drawFrom } from "./gumbel.js";
import {
  fillWeights,
  type HeatBathTables,
  MOVES,
  noiseFactor,
  PROFIT,
  SEED,
} from "./heat-bath-tables.js";

/** The loops over the tables. Creating a kernel fills in the weights and the draws. */
export interface HeatBathKernel {
  /** In the weights' units, below 2048. */
  setTemperature(temperature: number): void;
  /** Updates the other side's gains for a move of the side's `vertex`. */
  transfer(side: number, vertex: number, from: number, to: number): void;
  /** Every vertex of the side draws its block anew. They are independent, given the other side. */
  resample(side: number, blocks: number): void;
}

export function plainKernel(
  tables: HeatBathTables,
  instance: Instance,
  scale: number,
): HeatBathKernel {
  const { sides, stride } = tables;
  const { weight, gain, label, quantiles, gumbel, noise, offsets, counters } = tables.arrays;
  fillWeights(tables, instance, scale);
  drawFrom(quantiles, gumbel);

  function transfer(side: number, vertex: number, from: number, to: number): void {
    const { first, padded, count } = sides[1 - side];
    const line = sides[side].weightAt + vertex * padded;
    for (let lane = 0; lane < count; lane++) {
      gain[from * stride + first + lane] -= weight[line + lane];
      gain[to * stride + first + lane] += weight[line + lane];
    }
  }
  return {
    transfer,
    setTemperature(temperature: number): void {
      const factor = noiseFactor(temperature);
      for (let at = 0; at < noise.length; at++) noise[at] = (gumbel[at] * factor + 0x4000) >> 15;
    },
    resample(side: number, blocks: number): void {
      for (let block = 0; block < blocks; block++) {
        counters[SEED] = Math.imul(counters[SEED], 1664525) + 1013904223;
        offsets[block] = counters[SEED] >>> 20;
      }
      counters[PROFIT] = counters[MOVES] = 0;
      const { first, count } = sides[side];
      for (let vertex = 0; vertex < count; vertex++) {
        const lane = first + vertex;
        let best = noise[offsets[0] + vertex];
        let to = 0;
        for (let block = 1; block < blocks; block++) {
          const score = Math.min(
            32_767,
            gain[block * stride + lane] + noise[offsets[block] + vertex],
          );
          if (score <= best) continue;
          best = score;
          to = block;
        }
        const from = label[lane];
        if (to === from) continue;
        counters[PROFIT] += (to && gain[to * stride + lane]) - (from && gain[from * stride + lane]);
        counters[MOVES]++;
        label[lane] = to;
        transfer(side, vertex, from, to);
      }
    },
  };
}
