import { RECOUNT_TOLERANCE } from "@bicluster/core/internal";

/** A difference of near numbers errs relative to those, so `scale` gives their size. */
export function isClose(one: number, other: number, scale: number = 0): boolean {
  return (
    Math.abs(one - other) <= RECOUNT_TOLERANCE * Math.max(Math.abs(one), Math.abs(other), scale)
  );
}

export function exceeds(one: number, other: number, scale: number = 0): boolean {
  return one > other && !isClose(one, other, scale);
}
