import type { Rows } from "../rows.js";

/** Of each row: how many values are not missing, their mean and their variance. */
export interface Moments {
  readonly count: Float64Array;
  readonly mean: Float64Array;
  readonly variance: Float64Array;
}

/** An unlisted pair counts as 0. A row that is set aside has no values. */
export function rowMoments({ rowCount, columnCount, setAside, reader }: Rows): Moments {
  const [count, mean, variance] = Array.from({ length: 3 }, () => new Float64Array(rowCount));
  const { values } = reader;
  for (let row = 0; row < rowCount; row++) {
    if (setAside?.[row]) continue;
    const listed = reader.read(row);
    // Welford's update gives a constant row its value as mean, and a variance of exactly 0.
    let [seen, average, squares] = [columnCount - listed, 0, 0];
    for (let at = 0; at < listed; at++) {
      const step = values[at] - average;
      if (Number.isNaN(step)) continue;
      average += step / ++seen;
      squares += step * (values[at] - average);
    }
    count[row] = seen;
    mean[row] = average;
    variance[row] = squares / (seen || 1);
  }
  return { count, mean, variance };
}

/** The mean and the variance of all rows together. */
export function pooled({ count, mean, variance }: Moments): { mean: number; variance: number } {
  let [seen, average, squares] = [0, 0, 0];
  count.forEach((size, row) => {
    if (size === 0) return;
    const step = mean[row] - average;
    squares += size * (variance[row] + (step * step * seen) / (seen + size));
    seen += size;
    average += step * (size / seen);
  });
  return { mean: average, variance: squares / (seen || 1) };
}
