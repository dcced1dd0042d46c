/** Calls `visit` with the values of one row. Zeros of a sparse table may be passed over. */
export type RowValues = (row: number, visit: (column: number, value: number) => void) => void;

/** The values behind the edges, and how they turn into colour. */
export interface Values {
  readonly kind: "counts" | "measurements";
  /** What the colour scale is called. */
  readonly title: string;
  readonly ofRow: RowValues;
  readonly scale: Scale;
}

export interface Scale {
  /** Where a value lies on the scale, from 0 to 1. */
  shareOf(value: number): number;
  readonly ticks: readonly { readonly share: number; readonly text: string }[];
}

/** The share of the measurements, at each end, that may lie beyond the scale. */
const OUTLIERS = 0.02;
/** Positive values whose top is this many times their middle are spread by their logarithm. */
const SKEWED = 5;

/** Counts have heavy tails, so their scale is logarithmic. `sorted` holds positive values. */
export function countScale(sorted: Float64Array): Scale {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const shareOf = (value: number): number => between(Math.log, value, least, most);
  const middle = Number(Math.sqrt(least * most).toPrecision(1));
  const marked = Math.abs(shareOf(middle) - 0.5) < 0.2 ? [least, middle, most] : [least, most];
  return { shareOf, ticks: marked.map((value) => ({ share: shareOf(value), text: brief(value) })) };
}

/** A scale that is neutral at `middle`, and symmetric if that is 0. Outliers do not flatten it. */
export function measurementScale(sorted: Float64Array, middle: number): Scale {
  const skipped = Math.floor(OUTLIERS * sorted.length);
  let low = Math.min(middle, sorted[skipped]);
  let high = Math.max(middle, sorted[sorted.length - 1 - skipped]);
  if (middle === 0) {
    high = Math.max(high, -low);
    low = -high;
  }
  [low, high] = [low, high].map((end) => (middle === 0 ? Number(end.toPrecision(2)) : end));
  const spread = middle > 0 && high > SKEWED * middle ? signedLog(middle) : Number;
  return {
    shareOf: (value) => {
      if (value === middle) return 0.5;
      if (value < middle) return 0.5 - between(spread, value, middle, low) / 2;
      return 0.5 + between(spread, value, middle, high) / 2;
    },
    ticks: [
      { share: 0, text: `${sorted[0] < low ? "≤ " : ""}${brief(low)}` },
      { share: 0.5, text: brief(middle) },
      { share: 1, text: `${sorted[sorted.length - 1] > high ? "≥ " : ""}${brief(high)}` },
    ],
  };
}

/** A logarithm that also takes the zeros and negative values among raw intensities. */
function signedLog(typical: number): (value: number) => number {
  return (value) => Math.asinh((10 * value) / typical);
}

/** How far `value` is on the way from one end to the other, held between 0 and 1. */
function between(
  spread: (value: number) => number,
  value: number,
  from: number,
  to: number,
): number {
  const share = (spread(value) - spread(from)) / (spread(to) - spread(from));
  return Number.isFinite(share) ? Math.max(0, Math.min(1, share)) : 1;
}

function brief(value: number): string {
  const size = Math.abs(value);
  const text =
    size >= 1e7 || (size > 0 && size < 1e-4)
      ? value.toExponential(1)
      : (value + 0).toLocaleString(
          "en-US",
          size >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
        );
  return value === 0 ? "0" : text.replace(/^-/, "−");
}
