import { shortOf } from "@bicluster/core/internal";

/** What is known of one part, or of several together. */
export interface Bracket {
  readonly cost: number;
  readonly lowerBound: number;
}

/** Adds up independent parts, so that rounding neither makes a proof nor lifts a bound. */
export class Total implements Bracket {
  cost: number = 0;
  isProven: boolean = true;
  #bounds: number = 0;
  #count: number = 0;
  #areWhole: boolean = true;

  add({ cost, lowerBound }: Bracket): void {
    this.cost += cost;
    this.isProven &&= lowerBound >= cost;
    this.#bounds += lowerBound;
    this.#count++;
    this.#areWhole &&= Number.isInteger(lowerBound);
  }

  get lowerBound(): number {
    return this.isProven ? this.cost : shortOf(this.cost, this.#safeBound);
  }

  /** The bound beside a solution of the whole that is cheaper than the parts' own. */
  boundBeside(cost: number): number {
    return this.#isExact && this.#bounds === cost ? cost : shortOf(cost, this.#safeBound);
  }

  get #isExact(): boolean {
    return this.#count === 1 || (this.#areWhole && Number.isSafeInteger(this.#bounds));
  }

  get #safeBound(): number {
    return this.#isExact ? this.#bounds : this.#bounds * (1 - this.#count * Number.EPSILON);
  }
}
