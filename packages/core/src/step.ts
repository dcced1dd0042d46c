const MILLION = 1e6;
/** A weight within this share of a decimal counts as it, as 5.31 − 5.3 counts as 0.01. */
export const DECIMAL_SLACK: number = 1e-13;
/** But within no more millionths than this, or most large numbers would pass by chance. */
const LARGEST_SLACK = 1e-4;

/** Finds the greatest common divisor of whole numbers of any size and of six-place decimals. */
export class StepFinder {
  #ofWholes: number = 0;
  /** In millionths. */
  #ofDecimals: number = 0;
  #exists: boolean = true;

  add(magnitude: number): void {
    if (!this.#exists) return;
    if (Number.isInteger(magnitude)) {
      if (this.#ofWholes !== 1) this.#ofWholes = commonDivisor(this.#ofWholes, magnitude);
      return;
    }
    const scaled = magnitude * MILLION;
    const rounded = Math.round(scaled);
    const slack = Math.max(
      Number.EPSILON * scaled,
      Math.min(DECIMAL_SLACK * scaled, LARGEST_SLACK),
    );
    if (Number.isSafeInteger(rounded) && Math.abs(scaled - rounded) <= slack) {
      this.#ofDecimals = commonDivisor(this.#ofDecimals, rounded);
    } else this.giveUp();
  }

  giveUp(): void {
    this.#exists = false;
  }

  get whole(): boolean {
    return this.#exists && this.#ofDecimals === 0;
  }

  /** 0 where there is none. */
  get step(): number {
    if (!this.#exists) return 0;
    if (this.whole) return this.#ofWholes;
    const rest = (BigInt(this.#ofWholes) * BigInt(MILLION)) % BigInt(this.#ofDecimals);
    return commonDivisor(this.#ofDecimals, Number(rest)) / MILLION;
  }
}

/** The remainder of doubles is exact, so this holds beyond 2⁵³ too. */
export function commonDivisor(a: number, b: number): number {
  let [divisor, rest] = [a, b];
  while (rest > 0) [divisor, rest] = [rest, divisor % rest];
  return divisor;
}
