import { ALONE, createRandom } from "@bicluster/core";
import { type Certificate, STEP } from "./certificate.js";

/**
 * `safety` is the penalty over the least at which the lines' steps would overshoot. The multipliers
 * move the share `relaxation` of the way at first, and then less, so that swings die down.
 */
const PLAIN_PACE = { safety: 1.1, relaxation: 0.3, roundsToHalve: 200 };
const TIGHTENED_PACE = { safety: 2.5, relaxation: 0.4, roundsToHalve: 1000 };
/** Rows that a good solution has together begin so far together. */
const FIRST_SHARE = 0.8;
const FIRST_POWER_STEPS = 5;

/**
 * How far each two rows share a block in the relaxation. These are the multipliers of an augmented
 * Lagrangian, which smooths the certificate's sum of positive entries.
 */
export class Togetherness {
  readonly #certificate: Certificate;
  readonly #shares: Float64Array;
  #direction: Float64Array;
  /** How far the slope follows a change in the certificate's entry. */
  gain: number = 0;
  #rounds: number = 0;

  /** `blocks` says where a good solution has each row. */
  constructor(certificate: Certificate, blocks: Int32Array) {
    const { width } = certificate;
    const random = createRandom();
    this.#certificate = certificate;
    this.#shares = new Float64Array(width * width);
    this.#direction = Float64Array.from({ length: width }, () => random.float() - 0.5);
    for (let row = 0; row < width; row++) certificate.setSlope(row, row, 1);
    blocks.forEach((block, row) => {
      for (let other = 0; other < row && block !== ALONE; other++) {
        if (blocks[other] !== block) continue;
        this.#shares[row * width + other] = FIRST_SHARE;
        certificate.setSlope(row, other, FIRST_SHARE);
      }
    });
  }

  /** Draws rows together where the certificate has a positive entry, and sets its slope. */
  update(): void {
    const certificate = this.#certificate;
    const { width, gram } = certificate;
    const shares = this.#shares;
    const pace = certificate.isTightened ? TIGHTENED_PACE : PLAIN_PACE;
    const gain = 1 / (pace.safety * STEP * this.#largestEigenvalue());
    this.gain = gain;
    const relaxation = pace.relaxation / (1 + this.#rounds++ / pace.roundsToHalve);
    for (let row = 0; row < width; row++) {
      for (let other = 0, at = row * width; other < row; other++, at++) {
        const slope = Math.max(0, shares[at] + gain * gram[at]);
        shares[at] += relaxation * (slope - shares[at]);
        certificate.setSlope(row, other, slope);
      }
    }
  }

  /** By the power method, going on from the last round. */
  #largestEigenvalue(): number {
    const { width, gram } = this.#certificate;
    let norm = 0;
    for (let steps = this.#rounds === 0 ? FIRST_POWER_STEPS : 1; steps > 0; steps--) {
      const direction = this.#direction;
      const image = new Float64Array(width);
      for (let row = 0; row < width; row++) {
        let sum = gram[row * width + row] * direction[row];
        for (let other = 0; other < row; other++) {
          sum += gram[row * width + other] * direction[other];
          image[other] += gram[row * width + other] * direction[row];
        }
        image[row] += sum;
      }
      norm = Math.sqrt(image.reduce((sum, value) => sum + value * value, 0));
      this.#direction = image.map((value) => value / norm);
    }
    return norm;
  }
}
