import { createRandom } from "@bicluster/core";
import { type Certificate, STEP } from "./certificate.js";

/** The penalty over the least at which the lines' steps would overshoot. */
const SAFETY = 1.1;
/** The multipliers move this share of the way at first, and then less, so that swings die down. */
const FIRST_RELAXATION = 0.3;
const ROUNDS_TO_HALVE = 200;
const FIRST_POWER_STEPS = 5;

/**
 * How far each two rows share a block in the relaxation. These are the multipliers of an augmented
 * Lagrangian, which smooths the certificate's sum of positive entries.
 */
export class Togetherness {
  readonly #certificate: Certificate;
  readonly #shares: Float64Array;
  #direction: Float64Array;
  #rounds: number = 0;

  constructor(certificate: Certificate) {
    const { width } = certificate;
    const random = createRandom();
    this.#certificate = certificate;
    this.#shares = new Float64Array(width * width);
    this.#direction = Float64Array.from({ length: width }, () => random.float() - 0.5);
    for (let row = 0; row < width; row++) certificate.setSlope(row, row, 1);
  }

  /** Draws rows together where the certificate has a positive entry, and sets its slope. */
  update(): void {
    const certificate = this.#certificate;
    const { width, gram } = certificate;
    const shares = this.#shares;
    const gain = 1 / (SAFETY * STEP * this.#largestEigenvalue());
    const relaxation = FIRST_RELAXATION / (1 + this.#rounds++ / ROUNDS_TO_HALVE);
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
