/** The most of (1 − t) × left + t × right + t × (1 − t) × bulge, for t from 0 to 1. `bulge` is not negative. */
export function peak(left: number, right: number, bulge: number): number {
  const rise = right - left;
  if (bulge <= Math.abs(rise)) return Math.max(left, right);
  return left + (rise + bulge) ** 2 / (4 * bulge);
}

/** A root of a flat parabola is known only roughly. */
const CAUTION = 1e-6;

/** How far from the `near` end a parabola whose peak is positive surely stays below zero. */
export function crossing(near: number, far: number, bulge: number): number {
  if (near >= 0) return 0;
  const rise = far - near + bulge;
  const root = Math.sqrt(Math.max(0, rise * rise + 4 * bulge * near));
  return Math.max(0, (-2 * near) / (rise + root) - CAUTION);
}
