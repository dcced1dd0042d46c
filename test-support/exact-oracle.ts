// Costs in whole numbers of any size, which no rounding can touch.
import { partitionsOf, transpose } from "./oracle.js";

/** Every double is a whole multiple of 2⁻¹⁰⁷⁴; this is the multiple. */
export function exactly(value: number): bigint {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, Math.abs(value));
  const bits = view.getBigUint64(0);
  const exponent = bits >> 52n;
  const fraction = bits & (2n ** 52n - 1n);
  const magnitude = exponent === 0n ? fraction : (fraction + 2n ** 52n) << (exponent - 1n);
  return value < 0 ? -magnitude : magnitude;
}

export function exactCost(weights: number[][], labels: ArrayLike<number>): bigint {
  let cost = 0n;
  weights.forEach((line, row) => {
    line.forEach((weight, column) => {
      const together = labels[row] >= 0 && labels[row] === labels[weights.length + column];
      if (together === weight < 0) cost += exactly(Math.abs(weight));
    });
  });
  return cost;
}

export function leastOf(values: bigint[]): bigint {
  return values.toSorted((a, b) => (a < b ? -1 : 1))[0];
}

export function exactOptimum(table: number[][]): bigint {
  const narrow = table.length <= table[0].length ? table : transpose(table);
  const weights = narrow.map((line) => line.map(exactly));
  const positive = weights.flat().reduce((sum, weight) => (weight > 0n ? sum + weight : sum), 0n);
  let best = 0n;
  for (const labels of partitionsOf(weights.length)) {
    let profit = 0n;
    for (let column = 0; column < weights[0].length; column++) {
      const gains = weights.map(() => 0n);
      for (const [row, block] of labels.entries()) gains[block] += weights[row][column];
      profit += -leastOf([0n, ...gains.map((gain) => -gain)]);
    }
    if (profit > best) best = profit;
  }
  return positive - best;
}
