import { createRandom } from "@bicluster/core";
import type { Rows } from "./rows.js";
import { select } from "./select.js";

/** Up to this many values are simply copied. Of more, a sample this large brackets the quantile. */
const SAMPLE_SIZE = 40_000;
/** Half the bracket, as a share of the sample: six standard deviations of a sample's median. */
const MARGIN = 0.015;

/** Interpolates linearly between the two nearest ranks of the `present` values, at least one. */
export function quantile(rows: Rows, present: number, share: number): number {
  const position = share * (present - 1);
  const ranks = [Math.floor(position), Math.ceil(position)];
  const [low, high] = present > SAMPLE_SIZE ? bracket(rows, present, share) : [-Infinity, Infinity];
  const [below, above] =
    valuesAt(rows, ranks, low, high) ?? (valuesAt(rows, ranks, -Infinity, Infinity) as number[]);
  return above === below ? below : below + (above - below) * (position - ranks[0]);
}

/** Two values that all but surely lie on either side of the quantile (Floyd and Rivest, 1975). */
function bracket({ rowCount, reader }: Rows, present: number, share: number): [number, number] {
  const random = createRandom();
  const longestStep = Math.ceil((2 * present) / SAMPLE_SIZE);
  const sample: number[] = [];
  for (let row = 0, at = 0; row < rowCount; row++) {
    const count = reader.read(row);
    for (; at < count; at += 1 + random.below(longestStep)) {
      if (!Number.isNaN(reader.values[at])) sample.push(reader.values[at]);
    }
    at -= count;
  }
  const sorted = Float64Array.from(sample).sort();
  return [
    sorted[Math.floor((share - MARGIN) * sorted.length)] ?? -Infinity,
    sorted[Math.ceil((share + MARGIN) * sorted.length)] ?? Infinity,
  ];
}

/** The values of some ranks, if all lie from `low` to `high`. Only those between are copied. */
function valuesAt(
  { rowCount, reader }: Rows,
  ranks: readonly number[],
  low: number,
  high: number,
): number[] | undefined {
  const { values } = reader;
  const between: number[] = [];
  let [underLow, upToLow, upToHigh] = [0, 0, 0];
  for (let row = 0; row < rowCount; row++) {
    const count = reader.read(row);
    for (let at = 0; at < count; at++) {
      const value = values[at];
      // Sums of truth values spare branches that no processor could predict.
      const atMostLow = Number(value <= low);
      underLow += Number(value < low);
      upToLow += atMostLow;
      upToHigh += Number(value <= high);
      if (Number(value < high) > atMostLow) between.push(value);
    }
  }
  if (ranks.some((rank) => rank < underLow || rank >= upToHigh)) return undefined;
  const middle = Float64Array.from(between);
  return ranks.map((rank) => {
    if (rank < upToLow) return low;
    return rank - upToLow < middle.length ? select(middle, rank - upToLow) : high;
  });
}
