import { ALONE } from "@bicluster/core";
import type { Pressure } from "./pressure.js";
import type { RuledNetwork } from "./ruled-network.js";

/** Fines the nodes of an `apart` list for sharing a block, at a rate for each list. */
export class Rivalries {
  /** How many pairs of rivals share a block. */
  clashes: number = 0;
  /** Between `mark` and `unmark`: what the marked node would pay in each block. */
  readonly fine: Float64Array;
  readonly #apart: RuledNetwork["apart"];
  readonly #label: Int32Array;
  readonly #rate: Float64Array;
  /** Whether a node is in any list, and in which. */
  readonly #isRival: Uint8Array;
  readonly #listsOf: Map<number, number[]> = new Map();
  readonly #listClashes: Int32Array;

  /** `label` and `rate` are shared, and change in place. */
  constructor({ apart }: RuledNetwork, label: Int32Array, blocks: number, rate: Float64Array) {
    this.fine = new Float64Array(blocks);
    this.#apart = apart;
    this.#label = label;
    this.#rate = rate;
    this.#isRival = new Uint8Array(label.length);
    this.#listClashes = new Int32Array(apart.length);
    const seated = new Int32Array(blocks);
    apart.forEach((members, list) => {
      for (const v of members) {
        this.#isRival[v] = 1;
        if (!this.#listsOf.get(v)?.push(list)) this.#listsOf.set(v, [list]);
        if (label[v] !== ALONE) this.#listClashes[list] += seated[label[v]]++;
      }
      for (const v of members) if (label[v] !== ALONE) seated[label[v]] = 0;
      this.clashes += this.#listClashes[list];
    });
  }

  has(v: number): boolean {
    return this.#isRival[v] === 1;
  }

  /** Returns how many rivals it looked at. */
  mark(v: number): number {
    let looked = 0;
    this.#forRivals(v, (block, list) => {
      this.fine[block] += this.#rate[list];
      looked++;
    });
    return looked;
  }

  /** Also takes note of where the node has gone. */
  unmark(v: number, from: number, to: number): void {
    this.#forRivals(v, (block, list) => {
      this.fine[block] = 0;
      const change = Number(block === to) - Number(block === from);
      this.#listClashes[list] += change;
      this.clashes += change;
    });
  }

  adapt({ rise, fall, opening, lowest }: Pressure): void {
    const rate = this.#rate;
    for (let list = 0; list < rate.length; list++) {
      const adapted = rate[list] * (this.#listClashes[list] > 0 ? rise : fall);
      rate[list] = Math.max(adapted || Math.max(...opening), lowest[0], lowest[1]);
    }
  }

  #forRivals(v: number, visit: (block: number, list: number) => void): void {
    for (const list of this.#listsOf.get(v) ?? []) {
      for (const rival of this.#apart[list]) {
        if (rival !== v && this.#label[rival] !== ALONE) visit(this.#label[rival], list);
      }
    }
  }
}
