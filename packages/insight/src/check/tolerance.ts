/** Sums taken in another order differ by this much at most, relative to their size. */
const SUMMATION_ERROR = 1e-9;

/** A difference of near numbers errs relative to those, so `scale` gives their size. */
export function isClose(one: number, other: number, scale: number = 0): boolean {
  return Math.abs(one - other) <= SUMMATION_ERROR * Math.max(Math.abs(one), Math.abs(other), scale);
}

export function exceeds(one: number, other: number, scale: number = 0): boolean {
  return one > other && !isClose(one, other, scale);
}
