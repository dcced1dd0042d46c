import { Meter, type Task } from "@bicluster/core";
import { bitCount, bitsOf } from "../dense/masks.js";
import { type Candidates, FEW_VERTICES, type Limits, limitsOf, Sieve } from "./candidates.js";
import { listRemainder } from "./list-remainder.js";
import { affordableRate, type Ledger, type Remainder, without } from "./remainder.js";

/** The solutions whose first block is one of every `stride` candidates, from `first` on. */
export interface BlockJob {
  readonly ledger: Ledger;
  readonly all: Remainder;
  readonly candidates: Candidates;
  /** The least profit on the grid that is of interest. */
  readonly target: number;
  readonly first: number;
  readonly stride: number;
}

/** A partition of the narrow side, and its profit in the exact weights. */
export interface Find {
  readonly blocks: readonly (readonly number[])[];
  readonly profit: number;
}

export interface BlockOutcome {
  /** If the search is complete, no solution that reaches the target has more profit. */
  readonly best: Find | undefined;
  readonly complete: boolean;
}

/** A new list reaches this far beyond its remainder's rate, so that it serves some below it too. */
const HEADROOM = 1.2;
const WORK_PER_LANE = 25;

/** @internal Part of the search block by block, for a worker to run. */
export const blocksTask: Task<BlockJob, BlockOutcome> = {
  name: "search-blocks",
  run(job, { stop }): BlockOutcome {
    const meter = new Meter(stop);
    const search = new BlockSearch(job, meter);
    const complete = search.branch(job.all, job.candidates, job.first, job.stride);
    search.release();
    meter.shouldStop();
    return { best: search.best, complete };
  },
};

/**
 * Builds solutions one block at a time. Some block's rate is at most the mean, so only those need
 * be tried next. Each block raises the wide side's duals, and with them all later losses.
 */
class BlockSearch {
  best: Find | undefined;
  readonly #ledger: Ledger;
  readonly #meter: Meter;
  readonly #sieve: Sieve;
  /** The masks of the blocks so far. */
  readonly #path: (readonly [number, number])[] = [];
  #target: number;

  constructor({ ledger, target }: BlockJob, meter: Meter) {
    this.#ledger = ledger;
    this.#meter = meter;
    this.#sieve = new Sieve(ledger, meter);
    this.#target = target;
  }

  /** Returns whether it has searched everything. */
  branch(rest: Remainder, candidates: Candidates, first: number = 0, stride: number = 1): boolean {
    const { masks, leading } = candidates;
    const { lanes } = this.#ledger.grid;
    for (let at = first; at < leading; at += stride) {
      const block = [masks[2 * at], masks[2 * at + 1]] as const;
      if (this.#meter.spend(WORK_PER_LANE * lanes)) return false;
      this.#path.push(block);
      const complete = this.#extend(without(this.#ledger, rest, ...block), candidates, at + 1);
      this.#path.pop();
      if (!complete) return false;
    }
    return true;
  }

  release(): void {
    this.#sieve.release();
  }

  /** Solutions with a block before `first` in the parent's list are searched under that block. */
  #extend(rest: Remainder, parent: Candidates, first: number): boolean {
    if (rest.mass === 0) {
      if (rest.worth >= this.#target) this.#record();
      return true;
    }
    const affordable = affordableRate(rest, this.#target);
    if (affordable > parent.reach) {
      const listed = this.#list(rest, limitsOf(affordable, HEADROOM));
      return listed !== undefined && this.branch(rest, listed);
    }
    const upTo = (reach: number): Candidates =>
      this.#sieve.amongParent(parent, first, rest, { affordable, reach });
    // Most branches end here, before the longer list is made.
    return upTo(affordable).leading === 0 || this.branch(rest, upTo(parent.reach));
  }

  #list(rest: Remainder, limits: Limits): Candidates | undefined {
    if (bitCount(rest.low) + bitCount(rest.high) <= FEW_VERTICES)
      return this.#sieve.amongAll(rest, limits);
    const masks = listRemainder(this.#ledger, rest, limits.reach, this.#meter);
    return masks && this.#sieve.amongMasks(masks, rest, limits);
  }

  #record(): void {
    const { exactWeight, wide, narrow, scale } = this.#ledger.grid;
    const blocks = this.#path.map((block) => bitsOf(...block));
    let profit = 0;
    for (let lane = 0; lane < wide.count; lane++) {
      let most = 0;
      for (const members of blocks) {
        let gain = 0;
        for (const member of members) gain += exactWeight[member * wide.count + lane];
        most = Math.max(most, gain);
      }
      profit += most;
    }
    this.#meter.spend(narrow.count * wide.count);
    if (this.best && profit <= this.best.profit) return;
    this.best = { blocks, profit };
    this.#target = Math.max(this.#target, Math.floor(profit * scale));
  }
}
