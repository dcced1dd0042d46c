/** What kind of numbers a row or a column holds. */
export class Tally {
  present: number = 0;
  zeros: number = 0;
  fractions: number = 0;
  /** Values other than −1, 0 and 1. */
  beyondSigns: number = 0;
  least: number = Infinity;
  greatest: number = -Infinity;
  /** Whether each value exceeds all before it. */
  rises: boolean = true;
  #logSum: number = 0;

  add(value: number): void {
    if (!Number.isFinite(value)) return;
    this.present++;
    if (value <= this.greatest) this.rises = false;
    else this.greatest = value;
    if (value < this.least) this.least = value;
    if (value === 0) this.zeros++;
    else if (Math.abs(value) !== 1) {
      this.beyondSigns++;
      if (!Number.isInteger(value)) this.fractions++;
      this.#logSum += Math.log(Math.abs(value));
    }
  }

  /** The geometric mean of the sizes that are not 0. */
  get scale(): number {
    return this.present > this.zeros ? Math.exp(this.#logSum / (this.present - this.zeros)) : 0;
  }
}
