import { checkInstance, vouchFor } from "./check.js";
import type { Instance } from "./instance.js";
import { checkResolution, degreesOf } from "./modularity.js";
import { realSizes } from "./sizes.js";
import { totalsOf } from "./totals.js";

const LARGEST_WHOLE_TOTAL = 2 ** 31 - 1;
/** Real degrees lie on a grid this much finer than their total, so that their sums are exact. */
const DEGREE_GRID = 2 ** 52;

/**
 * The instance whose cheapest partition has the highest modularity, in the network whose edges are
 * the positive weights. A pair weighs m·A − γ·k·d, so a partition's profit is m²·Q. That is a
 * background of rank one with the degrees as sizes, and memory follows the edges.
 */
export function modularityInstance(network: Instance, resolution: number = 1): Instance {
  checkInstance(network);
  checkResolution(resolution);
  const edges = edgesInUnits(network);
  const { rows, start, neighbour, weight } = edges;
  const degree = degreesOf(edges);
  const total = degree.subarray(0, rows).reduce((sum, value) => sum + value, 0);
  const whole = total <= LARGEST_WHOLE_TOTAL && degree.every(Number.isInteger);
  const grid = 2 ** Math.ceil(Math.log2(total)) / DEGREE_GRID;
  const size = whole
    ? Int32Array.from(degree)
    : realSizes(degree.map((value) => Math.ceil(value / grid) * grid));
  for (let v = 0; v < size.length; v++) {
    for (let at = start[v]; at < start[v + 1]; at++) {
      weight[at] = total * weight[at] - resolution * (size[v] * size[neighbour[at]]);
    }
  }
  return vouchFor({ ...edges, size, absentCost: resolution });
}

/** A copy with the edges alone. Q has no unit, so they are scaled to small whole numbers if they can be. */
function edgesInUnits(network: Instance): Instance {
  const edges = onlyEdges(network);
  const { step, positive, heaviest } = totalsOf(edges);
  const whole = step > 0 && positive / step <= LARGEST_WHOLE_TOTAL;
  const unit = whole ? step : 2 ** Math.floor(Math.log2(heaviest));
  const { weight } = edges;
  for (let at = 0; at < weight.length && unit !== 1; at++) {
    weight[at] = whole ? Math.round(weight[at] / unit) : weight[at] / unit;
  }
  return edges;
}

function onlyEdges(network: Instance): Instance {
  const length = 2 * totalsOf(network).edges;
  const start = new Int32Array(network.start.length);
  const neighbour = new Int32Array(length);
  const weight = new Float64Array(length);
  for (let v = 0, kept = 0; v < network.size.length; v++) {
    for (let at = network.start[v]; at < network.start[v + 1]; at++) {
      if (network.weight[at] <= 0) continue;
      neighbour[kept] = network.neighbour[at];
      weight[kept++] = network.weight[at];
    }
    start[v + 1] = kept;
  }
  return { ...network, start, neighbour, weight, absentCost: 0 };
}
