import type { Certificate } from "./certificate.js";

/** The blend spans about one part in this many of the rounds so far. */
const RECENCY = 8;

type Quadratic = Pick<Certificate, "width" | "gram" | "constant">;

/** No partition's profit exceeds this. */
export function profitBound({ width, gram, constant }: Quadratic): number {
  let profit = constant;
  for (let row = 0; row < width; row++) {
    profit += gram[row * width + row];
    for (let other = 0; other < row; other++) profit += 2 * Math.max(0, gram[row * width + other]);
  }
  return profit;
}

/** A weighted mean of certificates is one too, and a better one where they circle the optimum. */
export class Blend implements Quadratic {
  readonly width: number;
  readonly gram: Float64Array;
  constant: number = 0;
  #count: number = 0;

  constructor(width: number) {
    this.width = width;
    this.gram = new Float64Array(width * width);
  }

  add({ gram: added, constant }: Quadratic): void {
    const { width, gram } = this;
    const share = Math.min(1, RECENCY / ++this.#count);
    this.constant = (1 - share) * this.constant + share * constant;
    for (let row = 0; row < width; row++) {
      for (let at = row * width, last = at + row; at <= last; at++) {
        gram[at] = (1 - share) * gram[at] + share * added[at];
      }
    }
  }
}
